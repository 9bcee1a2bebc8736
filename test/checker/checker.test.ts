import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { Altair } from '../support/altair.ts';
import { checkProperty } from '../support/random.ts';
import { Checked, checked } from './checked.ts';

const RESET = ' MVI A,3 /  OUT 10H /  MVI A,15H /  OUT 10H';
const TEST = ' JZ $+3 /  HLT';
const foundIn = (source, options) => checked(source, options).run(20_000).found.join(', ');

test.each([
  ['a counter in DS', ` LDA N /  INR A / ${TEST} / N: DS 1`, 'never-set 3'],
  ['a loop count, once', 'L: DCR B /  JNZ L /  HLT', 'never-set 2'],
  ['half an address', ' MVI H,1 /  MVI M,0 /  HLT', 'never-set 2'],
  ['a lone LDAX', ' MVI D,1 /  LDAX D /  HLT', 'never-set 2'],
  ['an output', `${RESET} /  MOV A,C /  OUT 11H /  HLT`, 'never-set 6'],
  ['a carry that INR leaves alone', ' MVI A,1 /  INR A /  JC $+3 /  HLT', 'never-set 3'],
  ['a carry that is added in', ` MVI A,1 /  ACI 0 / ${TEST}`, 'never-set 3'],
  ['a value that went by the stack', ` LXI SP,99 /  PUSH B /  POP D /  XCHG /  DCR L / ${TEST}`, 'never-set 6'],
  ['a bit that a mask lets through', ` MOV A,B /  ANI 1 / ${TEST}`, 'never-set 3'],
  ['a patched operand', ` STA X+1 / X: MVI B,0 /  DCR B / ${TEST}`, 'never-set 4'],
  ['a RET with no CALL', ' LXI SP,99 /  RET', 'never-set 2'],
  ['calls with no SP, once', ' CALL S /  CALL S /  HLT / S: RET', 'stack-not-set 1'],
  ['a stack over code that has run', ' LXI SP,3 /  PUSH B /  HLT', 'stack-over-code 2'],
  ['a stack over code yet to run', ' LXI SP,X+2 /  LXI B,7676H /  PUSH B / X: INR A /  HLT', 'stack-over-code 3'],
  ['running off the end', ' MVI A,2 /  STA 80H', 'never-loaded 2'],
  ['a jump to nothing', ' JMP 1000H', 'never-loaded 1'],
  ['an interrupt with no handler', ' LXI SP,99 /  MVI A,2 /  OUT 0 /  EI /  HLT', 'never-loaded 4'],
  ['a 6850 with no reset, once', ' IN 10H /  OUT 11H /  HLT', 'no-master-reset 1'],
  ['a 6850 asked for interrupts', ' MVI A,95H /  OUT 10H /  HLT', 'no-master-reset 2'],
  ['the second 6850', `${RESET} /  IN 12H /  HLT`, 'no-master-reset 5'],
  ['a 6850 left in reset', ' MVI A,3 /  OUT 10H / W: IN 10H /  JMP W', 'held-in-reset 3'],
  ['a full 2SIO', `${RESET} /  OUT 11H /  OUT 11H /  OUT 11H /  HLT`, 'transmitter-full 7'],
  ['a full SIO', ' XRA A / L: OUT 1 /  JMP L', 'transmitter-full 2'],
  ['ports with no board', ' IN 20H /  OUT 0FDH /  HLT', 'no-board 1, no-board 2'],
  ["CP/M's call, at the caller", ' ORG 100H /  MVI C,2 /  CALL 5 /  RET', 'never-set 3'],
])('reports %s', (_, source, found) => {
  expect(foundIn(source)).toBe(found);
});

test.each([
  ['copying and saving junk', ' LXI SP,99 /  MOV A,B /  STA 80 /  LHLD 70 /  PUSH PSW /  POP D /  HLT'],
  ['XRA A', ` XRA A / ${TEST}`],
  ['SUB A', ` SUB A /  JC 0 / ${TEST}`],
  ['SBB A', ` STC /  SBB A / ${TEST}`],
  ['a carry cleared by ORA A', ' ORA A /  JC 0 /  HLT'],
  ['flags saved one by one', ' LXI SP,99 /  STC /  PUSH PSW /  POP PSW /  JNC 0 /  HLT'],
  ['junk that is masked off', ` MVI A,1 /  RAL /  ANI 0FEH / ${TEST}`],
  ['junk that is shifted out', ` MVI L,0 /  REPT 8 /  DAD H /  ENDM /  MOV A,H /  ORA L / ${TEST}`],
  ["keeping the caller's SP", ' LXI H,0 /  DAD SP /  SHLD 80 /  LXI SP,99 /  PUSH H /  HLT'],
  ['a test for RAM', ` LXI H,99 /  MOV A,M /  CMA /  MOV M,A /  CMP M / ${TEST}`],
  ['showing D on the lamps', ' MVI D,1 /  LDAX D /  LDAX D /  HLT'],
  ['code that the program wrote', ' MVI A,76H /  STA 99 /  JMP 99'],
  ['code built on the stack', ' LXI SP,99 /  LXI H,7600H /  PUSH H /  JMP 97'],
  ['a stack in loaded bytes', ' LXI SP,TOP /  CALL S /  HLT / S: RET /  DB 1,2 / TOP:'],
  ['junk that is saved to disk and verified', ` LXI H,99 /  MOV A,M /  OUT 10 /  IN 10 /  CMP M / ${TEST}`],
  ['a mode before the reset', ` MVI A,15H /  OUT 10H / ${RESET} /  IN 10H /  HLT`],
  ['waiting to send', `${RESET} / W: IN 10H /  ANI 2 /  JZ W /  OUT 11H /  JMP W`],
  ["CP/M's stack, page zero and results", ' ORG 100H /  LDA 80H /  MOV E,A /  MVI C,6 /  CALL 5 /  ORA H /  RZ /  RET'],
])('is silent about %s', (_, source) => {
  expect(foundIn(source)).toBe('');
});

test('a line that CP/M read is set', () => {
  const altair = checked(` ORG 100H /  MVI C,10 /  LXI D,BUF /  CALL 5 /  LDA BUF+2 /  ORA A /  RZ /  RET / BUF: DB 9`);
  expect([altair.paste('hi\r').seconds(0.1).activity, altair.found]).toEqual(['stopped', []]);
});

describe('a handler', () => {
  const START = 'START: LXI SP,1000H /  MVI A,0F0H /  OUT 0FEH /  LXI B,0 /  XRA A /  EI';
  const withClock = (handler, main) =>
    checked(
      ` JMP START /  ORG 38H / ${handler} /  MVI A,0D0H /  OUT 0FEH /  EI /  RET / ${START} / L: ${main} /  JMP L`,
      {
        wishes: { jumpers: { rtc: 7 }, ticksPerSecond: 1000 },
      },
    ).run(20_000).checker.findings;

  test.each([
    ['register A', ' NOP', 'MOV C,A /  MOV B,A', 'PUSH PSW'],
    ['register C', ' INR C', 'PUSH B /  POP D /  MOV L,E', 'PUSH B'],
    ['the carry', ' STC', 'JC L', 'PUSH PSW'],
    ['a flag', ' INR B', 'JZ L', 'PUSH PSW'],
  ])('that spoils %s is reported once', (what, handler, main, remedy) => {
    expect(withClock(handler, main)).toEqual([
      {
        kind: 'handler-damage',
        address: expect.any(Number),
        message: expect.stringMatching(`reads ${what}, .* at 0038h .* ${remedy},`),
      },
    ]);
  });

  test.each([
    ['is never read', ' INR B', 'MOV D,C'],
    ['is only saved', ' INR B', 'PUSH B /  PUSH PSW /  POP PSW /  POP B'],
    ['is set again first', ' NOP', 'HLT /  XRA A /  MOV C,A'],
    ['is another flag', ' STC', 'JZ L'],
  ])('may change what %s', (_, handler, main) => {
    expect(withClock(handler, main)).toEqual([]);
  });
});

test("deposits and edits count as setting, and the panel's own cycles are not the program's", () => {
  const altair = checked(` LDA 80H /  ADD B /  ADC C / ${TEST}`).apply({ type: 'pause' });
  altair.toggles(0x7f).press('examine').press('depositNext').press('examineNext').toggles(0).press('examine');
  for (const register of ['b', 'c']) altair.apply({ type: 'register', register, value: 1 });
  expect([altair.press('run').run(200).machine.halted, altair.found]).toEqual([true, []]);
});

test('checking never changes a run', () => {
  const property = fc.property(fc.uint8Array({ minLength: 200, maxLength: 200 }), (bytes) => {
    const program = { name: 'junk', segments: [{ address: 0, bytes }], wishes: {}, warnings: [] };
    const [watched, plain] = [new Checked(program), new Altair().load(loadoutFor(program))].map((altair) => {
      const { ram, ...rest } = altair.run(5000).machine.snapshot();
      return [rest, Buffer.from(ram).toString('hex')];
    });
    expect(watched).toEqual(plain);
  });
  checkProperty(property, 25);
});
