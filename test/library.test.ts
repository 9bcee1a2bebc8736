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
