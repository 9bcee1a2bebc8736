import { describe, expect, test } from 'vitest';
import { parseIntelHex, writeIntelHex } from '../../src/formats/intel-hex.ts';
import { recording } from '../../src/machine/devices/recorder.ts';
import { asciiBytes, asciiText } from '../../src/support/bytes.ts';
import { hex } from '../../src/support/numbers.ts';
import { play } from './play.ts';

const FREE = play('monitor').addressOf('FREE');

function start(wishes = {}) {
  const altair = play('monitor', wishes);
  const greeting = altair.waitFor('\n> ');
  const settle = () => {
    altair.seconds(0.01).runUntil(() => altair.activity === 'waiting' && !altair.machine.terminal.backlog, 10);
    const { output } = altair;
    altair.output = '';
    return output.replaceAll('\r', '');
  };
  /** Pastes lines, and gives what is printed after the echo of the first and before the last prompt. */
  const say = (...lines) => {
    altair.paste(lines.map((line) => `${line}\r`).join(''));
    return settle()
      .replace(/^.*\n/, '')
      .replace(/\n?> $/, '');
  };
  const bytesAt = (address, count) => [...altair.memory.subarray(address, address + count)];
  return { altair, greeting, settle, say, bytesAt };
}

function record(type, address, data = []) {
  const bytes = [data.length, address >> 8, address & 0xff, type, ...data];
  return `:${[...bytes, -bytes.reduce((sum, byte) => sum + byte) & 0xff].map((byte) => hex(byte, 2)).join('')}`;
}
const END = record(1, 0);

describe('memory', () => {
  test('says what is free, at the start and in the help', () => {
    expect(start().greeting).toContain(`free from ${hex(FREE, 4)} to FFFF.`);
    const help = start({ ramBytes: 0x1000 }).say('help');
    expect(help).toContain(`free from ${hex(FREE, 4)} to 0FFF.`);
    for (const key of 'DCFGRLPH') expect(help).toMatch(new RegExp(`^${key} `, 'm'));
  });

  test('is filled, changed and dumped', () => {
    const { say } = start();
    say('f 1000 1010 2e', 'c1001 48,69 0 7f c1');
    expect(say('d 1000 1011').split('\n')).toEqual([
      '1000  2E 48 69 00 7F C1 2E 2E 2E 2E 2E 2E 2E 2E 2E 2E  .Hi.............',
      `${'1010  2E 00'.padEnd(55)}..`,
    ]);
    expect(say('d')).toMatch(/^1012 (.*\n){7}1082 .*$/);
    expect(say('d ffe8')).toMatch(/^FFE8 .*\nFFF8 .*$/);
  });

  test('is stepped through', () => {
    const { say, bytesAt } = start();
    expect(say('f 1000 1004 55', 'c 1000', '1', '', '2 3', '.')).toContain('1002  55 2 3\n1004  55 .');
    expect(bytesAt(0x1000, 5)).toEqual([1, 0x55, 2, 3, 0x55]);
  });

  test('a key stops a long dump', () => {
    const { altair, settle } = start();
    altair.paste('d 0 ffff\r').seconds(1).type('\x03');
    expect(settle()).toContain('Stopped by a key.');
  });

  test('lines can be corrected, given up or too long', () => {
    const { say, bytesAt } = start();
    say('\bc 1000 19\x7f2\x1b[D\x1b[3~ 35\b4', 'c 1002 56\x03');
    expect(bytesAt(0x1000, 3)).toEqual([0x12, 0x34, 0]);
    expect(say('z'.repeat(300))).toContain('No such command');
  });

  test.each([
    ['c 0 1', '0000 belongs to the monitor'],
    [`c ${hex(FREE - 1, 4)} 1 1`, 'belongs to the monitor'],
    ['c 100', 'belongs to the monitor'],
    ['f 0 ffff 1', `Free memory starts at ${hex(FREE, 4)}.`],
    ['c ffff 0 1', '0000 belongs to the monitor'],
    ['g 38', 'belongs to the monitor'],
    ['g', 'Go where?'],
    ['c 1000 1 100', 'A byte is'],
    ['f 1000 1001 100', 'A byte is'],
    ['r a 100', 'A byte is'],
    ['c 1000 1 2x', 'in hex'],
    ['d 10000', 'in hex'],
    ['f 1001 1000 1', 'ends before'],
    ['f 1000 1001', 'Too few'],
    ['d 1 2 3', 'too many'],
    ['r q 1', 'The registers are'],
  ])('refuses %s', (command, complaint) => {
    const { altair, say, bytesAt } = start();
    const code = bytesAt(0, altair.addressOf('LINE'));
    expect(say(command)).toContain(complaint);
    expect(bytesAt(0, code.length)).toEqual(code);
    expect(altair.memory.subarray(FREE).some(Boolean)).toBe(false);
  });

  test('reports a write that does not stay', () => {
    expect(start({ ramBytes: 0x2000 }).say('f 1ff0 2010 1')).toBe('Memory is missing or protected at 2000.');
  });

  test('survives RESET', () => {
    const { altair, say, settle, bytesAt } = start();
    say('c 1000 12');
    altair.press('reset');
    expect(settle()).toContain('8080 monitor');
    expect(bytesAt(0x1000, 1)).toEqual([0x12]);
  });
});

describe('running', () => {
  test('the example in the header returns its result', () => {
    expect(start().say('C 1000 3E 2A C9', 'G 1000')).toContain('Returned.\nA=2A F=02 BC=0000');
  });

  test('every register goes into the program and comes back', () => {
    const { say } = start();
    say('r a=1', 'r f d7', 'r b 2', 'r c 3', 'r d 4', 'r e 5', 'r h 6', 'r l 7', 'r sp 3000', 'r pc 1000');
    say('c 1000 eb 03 2f c9'); // XCHG; INX B; CMA; RET
    expect(say('g')).toContain('A=FE F=D7 BC=0204 DE=0607 HL=0405 SP=3000 PC=1000  S=1 Z=1 AC=1 P=1 CY=1');
  });

  test('stops at a breakpoint in a subroutine, and goes on with a register changed', () => {
    const { say } = start();
    say('c 1000 cd 05 10 3c c9 37 ff 8d c9'); // CALL 1005; INR A; RET; STC; RST 7; ADC L; RET
    expect(say('g 1000')).toMatch(/Breakpoint at 1006.*\n.*PC=1007 .*CY=1/);
    say('r hl 1240');
    expect(say('g')).toMatch(new RegExp(`Returned.\nA=42 .*HL=1240 SP=${hex(FREE, 4)}`));
  });

  test('starting again from a breakpoint does not eat the stack', () => {
    const { say } = start();
    say('c 1000 c5 ff');
    expect(say('g 1000')).toBe(say('g 1000'));
  });
});

describe('Intel HEX', () => {
  const bytes = Uint8Array.from({ length: 300 }, (_, at) => at * 7);
  const text = writeIntelHex({ segments: [{ address: 0x1000, bytes }], start: 0x1003 });
  const LOADED = 'G will start at 1003.\nBytes loaded: 300. Bad records: 0.';
  const read = (altair, tape) =>
    altair.apply({ type: 'reader', settings: { tape, board: '2sio', position: 0, running: true } });

  test('loads when pasted, with or without L', () => {
    for (const command of [['l'], []]) {
      const { say, bytesAt } = start();
      expect(say(...command, ...text.toLowerCase().trim().split('\r\n')).endsWith(LOADED)).toBe(true);
      expect(bytesAt(0x1000, 300)).toEqual([...bytes]);
      expect(say('r')).toContain('PC=1003');
    }
  });

  test('loads from a tape with leader, trailer and the eighth hole punched', () => {
    const { altair, say, settle, bytesAt } = start();
    say('l');
    const blank = '\0'.repeat(30);
    const tape = asciiBytes(blank + text + blank).map((byte) => byte && byte | 0x80);
    read(altair, tape);
    expect(settle()).toBe(`${LOADED}\n> `);
    expect(bytesAt(0x1000, 300)).toEqual([...bytes]);
  });

  test.each([
    [':0110000055FF', 'Bad checksum.'],
    [':0110000G559A', 'Cut short, or not hex.'],
    [':0410000055', 'Cut short, or not hex.'],
    [record(9, 0x1000, [0x55]), 'Unknown type.'],
    [record(0, 0, [0x55]), '0000 belongs to the monitor.'],
  ])('reports %s, stores none of it, and carries on', (bad, complaint) => {
    for (const between of ['\r', '']) {
      const { say, bytesAt } = start();
      const report = say('l', [record(0, 0x1001, [1]), bad, record(0, 0x1002, [2]), END].join(between));
      expect(report).toContain(`Record 2: ${complaint}`);
      expect(report).toContain('Bytes loaded: 2. Bad records: 1.');
      expect([...bytesAt(0, 1), ...bytesAt(0x1000, 3)]).toEqual([0xc3, 0, 1, 2]);
    }
  });

  test('takes the longest record and a start record, but no data beyond 64K', () => {
    const { say, bytesAt } = start();
    const longest = [...bytes.subarray(0, 255)];
    const records = [record(4, 0, [0, 0]), record(0, 0x1000, longest), record(4, 0, [0, 1]), record(0, 0x1000, [9])];
    expect(say('l', ...records, record(5, 0, [0, 0, 0x12, 0x34]), END)).toMatch(/Record 4: Extended.*\n.*at 1234/);
    expect(bytesAt(0x1000, 255)).toEqual(longest);
  });

  test('Ctrl-C gives up a load', () => {
    expect(start().say('l', ':0110\x03')).toContain('Given up. Bytes loaded: 0.');
  });

  test('punches a tape that the host and the monitor both read', () => {
    const { altair, say } = start();
    altair.memory.set(bytes, 0x1000);
    altair.apply({ type: 'recorder', recorder: 'punch', on: true });
    expect(say('p 1000 112b 1003')).toBe(text.replaceAll('\r', '').trim());
    const tape = recording(altair.machine.state.punch);
    expect(parseIntelHex(asciiText(tape)).segments).toEqual([{ address: 0x1000, bytes }]);
    const other = start();
    other.say('l');
    read(other.altair, tape);
    expect(other.settle()).toContain(LOADED);
  });

  test('punches the last byte of memory', () => {
    expect(start().say('p ffff ffff')).toBe(`${record(0, 0xffff, [0])}\n${END}`);
  });
});
