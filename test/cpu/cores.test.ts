import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asFlagByte } from '../../src/cpu/alu.ts';
import { OPCODES } from '../../src/cpu/opcodes.ts';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { Altair } from '../support/altair.ts';
import { byte, checkProperty, word } from '../support/random.ts';

const registers = fc.record({
  a: byte,
  f: byte.map(asFlagByte),
  b: byte,
  c: byte,
  d: byte,
  e: byte,
  h: byte,
  l: byte,
  sp: word,
  pc: word,
});

function expectSameEnd(prepare, tStates) {
  const [exact, fast] = ['run', 'runFast'].map((method) => {
    const altair = prepare().press('run');
    altair.machine[method](tStates);
    const { ram, ...rest } = altair.machine.snapshot();
    return { ...rest, ram: Buffer.from(ram).toString('latin1'), output: altair.output };
  });
  expect(fast).toEqual(exact);
}

test('the two cores agree on every opcode', () => {
  const junk = new Uint8Array(0x10000);
  fillWithJunk(junk, 1);
  checkProperty(
    fc.property(registers, byte, byte, (cpu, low, high) => {
      for (let opcode = 0; opcode < 256; opcode++) {
        expectSameEnd(() => {
          const altair = new Altair();
          altair.memory.set(junk);
          for (const [offset, value] of [opcode, low, high].entries())
            altair.memory[(cpu.pc + offset) & 0xffff] = value;
          Object.assign(altair.cpu, cpu, { address: cpu.pc });
          return altair;
        }, 24);
      }
    }),
    5,
  );
});

test('the two cores agree on random programs, with interrupts, keys, DMA, protected and absent memory', () => {
  checkProperty(
    fc.property(word, registers, fc.integer({ min: 1, max: 60_000 }), (seed, cpu, tStates) => {
      expectSameEnd(() => {
        const altair = new Altair({
          ramBytes: 0xe000,
          jumpers: { rtc: seed & 7, '2sio': 'cpu', sio: 3 },
          ticksPerSecond: 10000,
        });
        fillWithJunk(altair.memory, seed);
        // Halts would end most runs early, and few random ports reach a board.
        const bytes = altair.memory;
        for (let at = 0; at < bytes.length; at++) {
          const value = bytes[at];
          if (value === 0x76 && at & 15) bytes[at] = 0xfb;
          if (value === 0xdb || value === 0xd3)
            bytes[at + 1] = [0, 1, 0x10, 0x11, 0xfe, 0xff, 0x0e, 0x0f, 0x19, 0xc8][at % 10];
        }
        altair.machine.memory.protect(seed & 0x7fff, true);
        Object.assign(altair.cpu, cpu, { address: cpu.pc });
        return altair
          .out(0xfe, 0xf0)
          .out(0x0f, seed >> 8)
          .out(0x0e, seed & 0x80)
          .type('ab')
          .paste('cd');
      }, tStates);
    }),
    150,
  );
});

test('each instruction takes the T-states that the opcode table gives', () => {
  for (const [opcode, { mnemonic, tStates, tStatesTaken }] of OPCODES.entries()) {
    if (mnemonic === 'HLT') continue;
    const lengths = [0x02, 0xd7].map((flags) => {
      const altair = new Altair();
      altair.memory.set([opcode, 0x80, 0x80]);
      altair.cpu.f = flags;
      do altair.press('singleStep');
      while (altair.cpu.step !== 0);
      return altair.cpu.tStates;
    });
    expect(
      lengths.sort((a, b) => a - b),
      mnemonic,
    ).toEqual([tStates, tStatesTaken ?? tStates]);
  }
});

test.each([
  ['ADD sets both carries', '3E 88 87', 0x10, 0x13],
  ['SUB of itself sets zero and auxiliary carry', '3E 3E 97', 0x00, 0x56],
  ['CPI compares without sign', '3E 02 FE 85', 0x02, 0x07],
  ['ANI takes auxiliary carry from bit 3 of either operand', '3E 08 E6 00', 0x00, 0x56],
  ['DAA carries out of both digits', '3E 9B 27', 0x01, 0x13],
  ['DCR keeps carry', '37 3D', 0xff, 0x87],
  ['RAR goes through carry', '3E 6A 37 1F', 0xb5, 0x02],
  ['POP PSW fixes the unused flag bits', '01 FF FF C5 F1', 0xff, 0xd7],
])('%s', (_name, program, a, f) => {
  expect(new Altair().put(0, `${program} 76`).press('run').run(200).cpu).toMatchObject({ a, f });
});

test('the two cores agree on polling loops, tight and loose, in which the full-speed one skips repeats', () => {
  checkProperty(
    fc.property(
      fc.integer({ min: 1, max: 20 }),
      fc.constantFrom('10', '00', '11', 'FF', '33'),
      fc.integer({ min: 1, max: 40_000 }),
      (turns, other, tStates) => {
        // Waits a while, looks at two ports twice, and echoes any key three times over.
        const program = `0E ${turns.toString(16)} 0D C2 02 00 DB ${other} DB ${other} DB 10 DB 10 0F D2 00 00 DB 11 D3 11 D3 11 D3 11 C3 00 00`;
        expectSameEnd(() => new Altair().put(0, program).paste('pasted').type('k'), tStates);
      },
    ),
    200,
  );
});
