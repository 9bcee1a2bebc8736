import { expect, test } from 'vitest';
import { assemble } from '../src/assembler/assemble.ts';
import { CHALLENGES, sourceFor } from '../src/challenges/challenges.ts';
import { judge } from '../src/challenges/judge.ts';
import { plainWords } from '../src/cpu/plain-words.ts';

function verdictOn(challenge, lines) {
  const { segments, diagnostics } = assemble(sourceFor(challenge, lines));
  expect(diagnostics).toEqual([]);
  return judge(challenge, segments, 'octal').failure?.text;
}

test.each(CHALLENGES)('$id is passed by its solution, and not by the file that it starts from', (challenge) => {
  expect([verdictOn(challenge, challenge.solution), verdictOn(challenge)]).toEqual([undefined, expect.any(String)]);
  expect(challenge.hints.length).toBeGreaterThanOrEqual(2);
});

test.each([
  ['copy-switches', /IN +0FFH/, 'MVI A,125Q', 'the switches at 00000000, address 000 200 held 125'],
  ['copy-switches', /80H/, '8000H', 'should hold 125'],
  ['copy-switches', /HLT/, 'JMP 0', 'never halted'],
  ['add-up', /XRA +A/, 'NOP', 'should hold 007'],
  ['add-up', /INR +B[\s\S]*JMP +NEXT/, 'NOP\nNEXT: INX H\n ADD M\n DCR B\n JNZ NEXT', 'With no numbers'],
  ['multiply', /(PUSH|POP) +B/g, 'NOP', 'register B came back changed'],
  ['multiply', /POP +B/, 'NOP', 'never returned'],
  ['multiply', /DAD +D/, 'MOV A,L\n ADD E\n MOV L,A', 'With 200 times 250, HL came back as 80'],
  ['decimal-sum', /DAA/, 'NOP', 'the sum was 000041, and should be 000047'],
  ['decimal-sum', /ADC/, 'ADD', 'With 99999 plus 1'],
  ['decimal-sum', /XRA +A/, 'NOP', 'the carry set at the start'],
  ['print', /JZ +WAIT/, 'NOP', 'before there was room'],
  ['print', /JZ +DONE\n +OUT +11H/, 'OUT 11H\n JZ DONE', 'it printed "A\\u0000"'],
  ['keyboard', /(PUSH|POP) +PSW/g, 'NOP', 'register A, from 111 to 001'],
  ['keyboard', /PUSH +PSW([\s\S]*)POP +PSW/, 'STA 90H$1LDA 90H', "main program's flags"],
  ['keyboard', /EI/, 'NOP', 'interrupts were left off'],
  ['keyboard', /IN +11H/, 'NOP', 'never cleared'],
  ['keyboard', /POP +PSW/, 'NOP', 'never returned'],
  ['clock', /OUT +0FEH/, 'NOP', 'never cleared'],
  ['clock', /CPI +60/, 'CPI 60H', 'counting on from 58'],
  ['clock', /(PUSH|POP) +H/g, 'NOP', 'register H'],
  ['nesting', /EI/, 'NOP', 'the clock lost'],
  ['nesting', /0CDH/, '0C0H', 'broke into its own handler'],
  ['nesting', /0C0H/, '0CDH', 'done 1 times, not 2'],
])('%s with %s made %j fails, and says why', (id, right, wrong, message) => {
  const challenge = CHALLENGES.find((each) => each.id === id);
  expect(verdictOn(challenge, challenge.solution.replace(right, wrong))).toContain(message);
});

test('every opcode has plain words, with its own operands in them', () => {
  for (let code = 0; code < 256; code++) expect(plainWords([code, 1, 2], 'hex')).toMatch(/^(?!.*undefined)[A-Z].*\.$/);
  expect([[0x77], [0xc2, 0x80, 1], [0xdb, 0xff]].map((bytes) => plainWords(bytes, 'octal'))).toEqual([
    'Copies A into the byte that HL points to.',
    'Jumps to 001 200 if the result was not zero.',
    'Loads A from port 377, the sense switches.',
  ]);
});
