import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { formatDiagnostic } from '../../src/assembler/diagnostics.ts';
import { findAmong } from '../../src/assembler/includes.ts';
import { readProgram } from '../../src/formats/program.ts';
import { linesOf, tryAssembling } from '../support/assembly.ts';

test.each([
  ['PRINT: JMP PRNIT', '1:12: error: PRNIT is not defined; did you mean PRINT?'],
  [' MVI A,FFH', '1:8: error: FFH is not defined; a number must start with a digit, so write 0FFH'],
  [' MOV A,5', '1:8: warning: 5 here means register L; for a number, use MVI'],
  [' MOV A,50', '1:8: error: 50 is not a register: they are B, C, D, E, H, L, M and A; for a number, use MVI'],
  [' MIV A,1', '1:2: error: MIV is not an instruction, directive or macro; did you mean MVI?'],
  [' XHCG', '1:2: error: XHCG is not an instruction, directive or macro; did you mean XCHG?'],
  ['GO: NOP / JMPP GO', '2:1: error: JMPP is not an instruction, directive or macro; did you mean JMP?'],
  [' DB 1A', '1:5: error: 1A is not a decimal number; for hexadecimal, write 1AH'],
  [' ADI 256', '1:6: error: 0100h does not fit in a byte'],
  [' DAD C', '1:6: error: DAD takes the register pair B, D, H or SP'],
  [' LXI H', '1:2: error: LXI takes a register pair, then a comma and a 16-bit value'],
  [' DB (1', '1:5: error: this ( is never closed'],
  [" DB 'open", '1:5: error: this string has no closing quote'],
  [' DB ‘A’', '1:5: error: cannot use the curly quote ‘ (U+2018)'],
  [" DB 'café'", '1:9: error: a string cannot hold the character é (U+00E9)'],
  ['X: NOP / X: NOP', '2:1: error: X is already defined on line 1'],
  ['P EQU Q / Q EQU 1 / R EQU R+1', '3:1: error: the value of R depends on itself'],
  [' IF 0', '1:2: error: this IF has no ENDIF'],
  ['M MACRO /  NOP', '1:3: error: this MACRO has no ENDM'],
  [' LD A,(HL)', '1:2: error: LD is a Z80 mnemonic'],
  [' RET NZ', 'not Z80 mnemonics'],
  [' EXTRN PRINT', '1:2: error: EXTRN marks code that needs a linker'],
  [' NOP /  NOP /  ORG 0 /  DW 0', '4:2: warning: this overwrites 0000h, which line 1 of a.asm filled'],
  ['; toggle80: --irq rtc=9', '1:1: error: --irq: "9" is not one of'],
  [' INCLUDE gone.asm', '1:2: error: cannot find the included file gone.asm'],
  [' IF $ EQ LAST /  NOP /  ENDIF / LAST:', 'has not settled'],
  ['M MACRO /  M /  M /  ENDM /  M', 'nest more than 200 deep'],
  [' REPT 60000 /  REPT 60000 /  REPT 60000 /  ENDM /  ENDM /  ENDM', 'expand to more than the limit'],
  ['M MACRO X /  M <X,X> /  ENDM /  M 1', 'longer than 4096 characters'],
  [` DB ${'('.repeat(101)}`, 'nests more than 100 deep'],
])('%s', (source, message) => {
  expect(tryAssembling(source).messages).toEqual([expect.stringContaining(message)]);
});

test('an include cycle is refused', () => {
  const findInclude = findAmong([
    { name: 'b.asm', text: ' INCLUDE c.asm' },
    { name: 'c.asm', text: ' INCLUDE b.asm' },
  ]);
  expect(tryAssembling(' INCLUDE b.asm', { findInclude }).messages).toEqual([
    'c.asm:1:2: error: b.asm includes itself',
  ]);
});

test('every error comes in one run, with a caret and the chain of calls', () => {
  const { diagnostics } = assemble(
    linesOf('IN1 MACRO / \tPUSH\tC /  ENDM / OUT1 MACRO /  IN1 /  ENDM /  OUT1 /  JMP NOWHERE'),
    { name: 'a.asm' },
  );
  expect(diagnostics.map(formatDiagnostic).join('\n').split('\n')).toEqual([
    'a.asm:2:7: error: PUSH takes the register pair B, D, H or PSW',
    '    \tPUSH\tC',
    '    \t    \t^',
    'a.asm:5:2: note: in macro IN1, used here',
    'a.asm:7:2: note: in macro OUT1, used here',
    'a.asm:8:6: error: NOWHERE is not defined',
    '     JMP NOWHERE',
    '         ^~~~~~~',
  ]);
});

const CLEAN = "GO:\tMVI A,'x' ; load it\nON\tJMP GO\n";
const withParity = (byte) => byte | ((byte.toString(2).replaceAll('0', '').length & 1) << 7);
test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}; café\n`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['Latin-1 comments', Buffer.from(`; café à côté\n${CLEAN}`, 'latin1')],
  ['CR line ends and form feeds', Buffer.from(CLEAN.replaceAll('\n', '\r\f'))],
  ['Ctrl-Z padding with rubbish after it', Buffer.from(`${CLEAN}\x1a\x1a junk \xe5\xe5`, 'latin1')],
  ['no-break spaces', Buffer.from(CLEAN.replace(/[\t ]/g, '\u00a0'))],
  ['Latin-1 no-break spaces', Buffer.from(CLEAN.replace(/[\t ]/g, '\u00a0'), 'latin1')],
  ['bit 7 on every byte', Buffer.from(CLEAN).map((byte) => byte | 0x80)],
  ['bit 7 as parity', Buffer.from(CLEAN).map(withParity)],
  [
    'bit 7 on the ends of words',
    Buffer.from(
      CLEAN.replace(/\w(?=\s)/g, (last) => String.fromCharCode(last.charCodeAt(0) | 0x80)),
      'latin1',
    ),
  ],
])('a source saved with %s gives the same bytes', (_name, bytes) => {
  expect([...readProgram({ name: 'A.ASM', bytes }).segments[0].bytes]).toEqual([0x3e, 0x78, 0xc3, 0, 0]);
});

test("a Windows code page's curly quotes are named, not taken for bit 7", () => {
  expect(() => readProgram({ name: 'a.asm', bytes: Buffer.from(' MVI A,\x91x\x92\n', 'latin1') })).toThrow(
    'curly quote ‘',
  );
});
