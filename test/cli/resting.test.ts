import { once } from 'node:events';
import { expect, test } from 'vitest';
import { Altair, assemble } from '../../src/index.ts';
import { linesOf } from '../support/assembly.ts';
import { CPM_LOOK, clockWait, longSum, mailbox, SEED_PROMPT } from '../support/waits.ts';
import { file, startToggle80, toggle80 } from './command.ts';

const source = (text) => file('program.asm', linesOf(text));
const quietly = (stdout) => ({ status: 0, stdout, stderr: '' });
const TEN_MINUTES = 1.2e9;

test('a wait on the clock between DI and EI finishes', () => {
  expect(toggle80(`run ${source(clockWait(30))}`)).toEqual(quietly('T'));
});

test('all piped input reaches a mailbox that is read between DI and EI', () => {
  const text = 'pack my box with five dozen jugs';
  expect(toggle80(`run ${source(mailbox(' REPT 30 /  NOP /  ENDM'))}`, text)).toEqual(quietly(text));
});

test.each([
  ['at its port', longSum(200)],
  ['by CP/M calls 11 and 1', longSum(15, CPM_LOOK, 0x100)],
])('minutes of computing that looks for a key %s finishes', (_name, text) => {
  expect(toggle80(`run ${source(text)}`)).toEqual(quietly('D'));
});

test('with input still open, it is not held to 2 MHz', async () => {
  const child = startToggle80(`run ${source(longSum(200))} --speed max`);
  const [printed] = await once(child.stdout, 'data');
  await once(child, 'close');
  expect(String(printed)).toBe('D');
});

test('a run that ends on a guess has gone on for ten minutes, and says how to go on', () => {
  const { status, stdout, stderr } = toggle80(`run ${source(SEED_PROMPT)} --stats`, 'hi');
  expect([status, stdout]).toEqual([0, 'hi']);
  expect(stderr).toMatch(/guess.*--max-cycles/);
  expect(Number(/(\d+) T-states/.exec(stderr)[1]) / TEN_MINUTES).toBeCloseTo(1, 1);
});

test('with --max-cycles, no run ends on a guess', () => {
  expect(toggle80(`run ${source(longSum(500))} --max-cycles ${2 * TEN_MINUTES}`)).toEqual(quietly('D'));
});

test('a program that is filling memory is not guessed to be idle', () => {
  const filling = longSum(500, ' MOV C,L /  MOV A,H /  ORI 80H /  MOV B,A /  MOV A,E /  STAX B /  IN 10H /  RRC');
  expect(toggle80(`run ${source(filling)} --speed max`)).toEqual(quietly('D'));
});

test('a .com that waits for a key ends on proof, with nothing to say', () => {
  expect(toggle80(`run ${source(' ORG 100H / ASK: MVI C,1 /  CALL 5 /  JMP ASK')}`, 'ab')).toEqual(quietly('ab'));
});

test.each([
  ['with interrupts off', ' MVI B,9 / L: DCR B /  JNZ L /  HLT', '', 149],
  ['while a byte is still going out', ' OUT 11H /  OUT 11H /  EI /  HLT', '', 31],
  ['for a key that never comes', ' MVI A,95H /  OUT 10H /  EI /  HLT', '', 28],
  ['after reading its input', 'L: IN 10H /  RRC /  JNC L /  IN 11H /  CPI 13 /  JNZ L /  HLT', 'abc\n', undefined],
])('the T-states of a program that halts %s are those up to the halt', (_name, text, input, byHand) => {
  const altair = new Altair(assemble(linesOf(text)));
  altair.type(input);
  altair.run();
  if (byHand) expect(altair.tStates).toBe(byHand);
  for (const options of ['--speed 0.5', '--speed max', '--max-cycles 9000000'])
    expect(
      toggle80(`run ${source(text)} --stats ${options}`, input)
        .stderr.split('\n')
        .at(-2),
    ).toBe(`${altair.tStates} T-states`);
});
