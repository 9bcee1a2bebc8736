import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { linesOf } from './support/assembly.ts';
import { fixture } from './support/fixture.ts';
import { clockWait, longSum } from './support/waits.ts';

const { Altair, assemble, InputError, readFile } = library;

test('the library exports only what it means to keep', () => {
  expect(Object.keys(library).sort()).toEqual(['Altair', 'InputError', 'assemble', 'readFile']);
});

test('a run says how it ended, and can be taken up again', () => {
  const altair = new Altair(
    assemble('ASK: IN 0\n RRC\n JC ASK\n INCLUDE rest', { includes: { 'rest.asm': ' IN 1\n STA 100H\n HLT' } }),
  );
  expect(altair.run()).toBe('waiting');
  altair.type('a');
  expect([altair.run(), altair.peek(0x100)]).toEqual(['ended', 0x61]);
  const counting = new Altair({ segments: [{ address: 0, bytes: Uint8Array.of(0x03, 0xc3, 0, 0) }] });
  expect([counting.run(1500), counting.tStates]).toEqual(['running', 1500]);
});

test("a tape boots, with a set-up that overrides its label's", () => {
  const altair = new Altair(readFile('one.tap', fixture('version-1.tap')), '--sense 0x3F');
  altair.run();
  expect(altair.output).toBe('?');
});

test('bad input throws an InputError', () => {
  expect(() => assemble(' JMP NOWHERE')).toThrow(InputError);
  expect(() => new Altair(assemble(' HLT'), '--irq')).toThrow('--irq needs a value');
});

test('a program that is about to idle still gets there, with input queued from the start', () => {
  const altair = new Altair(assemble(' MVI A,7\n STA 100H\nASK: IN 10H\n RRC\n JNC ASK\n IN 11H\n OUT 11H\n JMP $'));
  altair.type('x');
  expect([altair.run(), altair.peek(0x100), altair.output]).toEqual(['waiting', 7, 'x']);
});

test('only a proof is called waiting', () => {
  const started = (source) => new Altair(assemble(linesOf(source)));
  const clock = started(clockWait(180));
  expect([clock.run(), clock.output]).toEqual(['ended', 'T']);
  const sum = started(longSum(50));
  expect([sum.run(), sum.run(), sum.output]).toEqual(['running', 'ended', 'D']);
});

test('the count at a final halt is the same however the run is cut up', () => {
  for (let step = 1; step < 30; step++) {
    const altair = new Altair(assemble(' NOP\n MVI A,1\n HLT'));
    while (altair.run(step) === 'running');
    expect(altair.tStates).toBe(4 + 7 + 7);
  }
});

test("the manual's marking script prints what the manual says", () => {
  const manual = readFileSync('docs/command-and-library.md', 'utf8');
  const [, script, promised] = /```js\nimport .*?\n(.*?)```\s+It prints `(.*?)` twice/s.exec(manual);
  const printed = [];
  new Function('Altair', 'assemble', 'console', script)(Altair, assemble, {
    log: (...words) => printed.push(words.join(' ')),
  });
  expect(printed).toEqual([promised, promised]);
});

test('a step is one instruction, and a new PC starts a halted program again', () => {
  const altair = new Altair(assemble(linesOf(' INR B /  LXI H,1234H /  HLT')));
  altair.setRegisters({ b: 0xff });
  expect([altair.step(), altair.registers]).toMatchObject([true, { b: 0, f: 0x56, pc: 1 }]);
  altair.run(1);
  expect([altair.step(), altair.registers]).toMatchObject([true, { h: 0x12, l: 0x34, pc: 4 }]);
  expect([altair.step(), altair.step()]).toEqual([true, false]);
  altair.setRegisters({ pc: 0 });
  expect([altair.run(), altair.registers.b]).toEqual(['ended', 1]);
});

test('a step in a halt takes the next interrupt', () => {
  const altair = new Altair(assemble(linesOf(' MVI A,0F0H /  OUT 0FEH /  EI /  HLT')), '--irq rtc=2');
  for (let steps = 0; steps < 5; steps++) altair.step();
  expect(altair.registers.pc).toBe(0x10);
});

test('a bad value is refused, and changes nothing', () => {
  const altair = new Altair(assemble(' HLT'));
  expect(() => altair.poke(0, 256)).toThrow('a byte must be a whole number from 0 to 255, not 256');
  expect(() => altair.setRegisters({ a: 1, hl: 2 })).toThrow('"hl" is not one of the registers');
  expect(() => Object.assign(altair, { sense: -1 })).toThrow(InputError);
  expect(() => altair.warnings).toThrow('{ check: true }');
  expect([altair.peek(0), altair.registers.a, altair.sense]).toEqual([0x76, 0, 0]);
});

test('INCBIN takes exact bytes from the includes', () => {
  const { segments } = assemble(' INCBIN "a.bin"', { includes: { 'a.bin': Uint8Array.of(0x1a, 0xff, 0x0d) } });
  expect([...segments[0].bytes]).toEqual([0x1a, 0xff, 0x0d]);
});
