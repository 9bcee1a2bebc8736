import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { formatDiagnostic } from '../../src/assembler/diagnostics.ts';
import { findAmong, includedFile } from '../../src/assembler/includes.ts';
import { mapLines } from '../../src/assembler/line-map.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { linesOf, tryAssembling } from '../support/assembly.ts';

const findInclude = findAmong([
  includedFile('font.bin', Uint8Array.of(0x00, 0x0d, 0x0a, 0x1a, 0xff)),
  includedFile('big.bin', new Uint8Array(0x10001)),
  includedFile('note.txt', 'a\r\n'),
  includedFile('port.inc', new TextEncoder().encode('#ifndef PORT\n#define PORT 17 // the terminal\n#endif')),
  { name: 'tidied.txt', text: 'a\n' },
]);

const FORMS = [
  [' .project a /  cpu 8080 /  db 3^2', '01'],
  [
    '.project a.rom /  .tape rk-bin / .nodump /  .nohex /  .binfile a.com /  .hexfile a.hex /  .download bin /  rz',
    'C8',
  ],
  [" str 'a' /  .db64 //8A ; three /  db64 QQ== /  dm 1 /  dz 'b'", '61 FF FF 00 41 01 62 00'],
  [" .project a /  db 'Да' /  .encoding cp866 /  cpi 'Д'", 'E4 C1 FE 84'],
  [String.raw`go: rar\ral \ cpi '\' \ jnz go ; \ hlt`, '1F 17 FE 5C C2 00 00'],
  [String.raw`m macro r \ inr r \ endm \ m b \ if 0 \ nop \ else \ m c \ endif`, '04 0C'],
  [' org 8 / n = . /  dw n,.+1,*,**2,*-n', '@0008 08 00 09 00 08 00 10 00 00 00'],
  ['*= 20h /  db * / . = .+1 /  db .', '@0020 20 @0022 22'],
  ['#!/bin/zasm / lo equ 1 /  db hi(1234h)+lo,lo(1234h),msb(-1),lsb(2)', '13 34 FF 02'],
  [' db 0b1010_0101,%1_0,$f_f,0x1_0,1_0', 'A5 02 FF 10 0A'],
  [' db #c0,#10,&7e,&h1F,&o17,7#4,6&3,1 or #80 /  jmp #f800', 'C0 10 7E 1F 0F 03 02 81 C3 00 F8'],
  ['@@: db @b,@f / @@ db @B,@F / @@ /  db @b', '00 02 02 04 04'],
  ['w macro / @@: jnz @b /  endm /  w /  w', 'C2 00 00 C2 03 00'],
  ['@@: nop / @@: db @f / @f: nop', '00 02 00'],
  ["// it's! ret /  inr a // a \\ b /  dcr a//c /  db '//',/* x */2 / /* one / * two */ rz", '3C 3D 2F 2F 02 C8'],
  ['# if zero, end / # include nothing / # / #nop / #remark /  mvi a, #1f # 3 /  rz #c8 /  db 1 #one', '3E 1F C8 01'],
  [' adi 2 # two more', 'C6 02'],
  ["#define N 2+1 ; three / #define T 'N;' /  db N*2,T,'N'", '04 4E 3B 4E'],
  ['#define Size 4 / #define equ .equ / x equ SIZE /  db x', '04'],
  [
    String.raw`#define PUT(r,v) mvi r,v \ call put / #define TWICE(v) PUT(c,v) \ PUT(e,(v)+1) / put: TWICE(',')`,
    '0E 2C CD 00 00 1E 2D CD 00 00',
  ],
  ['#define SAVE push b / #defcont \\ push d / #define L 1, \\ /   2 /  SAVE /  db L', 'C5 D5 01 02'],
  [
    '#define ON / #ifdef ON /  db 1 / #endif / #if ON /  db 2 / #endif / #undef ON / #ifndef ON /  db 3 / #endif',
    '01 02 03',
  ],
  [
    '#define V 2 / #if V==1 / #define W 1 / #elif !defined(W) && defined V && V==2 /  db 2 / #else /  db 3 / #endif',
    '02',
  ],
  ['x equ 0 /  if not defined(x) /  nop /  endif /  db defined(x),defined(y) / y:', '01 00'],
  ['m macro v / #define LAST v /  endm /  m 7 /  db LAST', '07'],
  ['x equ 1 / #define x x+1 /  db x', '02'],
  [' include port.inc /  include port.inc /  out PORT', 'D3 11'],
  ['Add /  jz Add /  jc Else /  jmp End / Else / End /  hlt', 'CA 00 00 DA 09 00 C3 09 00 76'],
  [' call Pop / Pop ret / Set /  dw Set', 'CD 03 00 C9 04 00'],
  [' incbin "FONT.BIN" / last: db last', '00 0D 0A 1A FF 05'],
  [' .incbin \'font.bin\',3 /  binclude font.bin,1,n ; two / #insert "note.txt" / n equ 2', '1A FF 0D 0A 61 0D 0A'],
];

test.each(FORMS)('it takes %s', (source, bytes) => {
  expect(tryAssembling(source, { findInclude })).toEqual({ bytes, messages: [] });
});

test('a named dialect takes them too, unless it is intel', () => {
  for (const [source] of FORMS)
    expect(tryAssembling(`${source} /  END`, { findInclude, dialect: 'intel' }).bytes, source).toBe('');
  expect(tryAssembling('# one /  db hi(#1a2b)', { dialect: 'm80' })).toEqual({ bytes: '1A', messages: [] });
});

test.each([
  ['op macro s /  db 2 s 3 /  endm /  op *', '06'],
  ['  str db 1 /  dw str', '01 00 00'],
  ['@@: nop /  jmp @@', '00 C3 00 00'],
  [' title a \\ b // c /  nop', '00'],
  [' cpu 8080 /  db 7 # 4', '03'],
  ['JMP OUT / OUT: CPI RET', 'C3 03 00 FE C9'],
])('an older source keeps its meaning: %s', (source, bytes) => {
  expect(tryAssembling(source)).toEqual({ bytes, messages: [] });
});

test.each([
  [' db 7 # 4,hi(200h)', '03 02', '1:7: warning: some assemblers read this as a comment'],
  ['# add b /  rz', '80 C8', '1:1: warning: some assemblers read this as a comment'],
  [' if 1 /  nop /  endif \\ rz', '00', '3:8: warning: some assemblers read this as the start of another statement'],
  [' .radix 16 /  dw 0b1_0', '10 0B', '2:5: warning: some assemblers read this as another number'],
  [' ds 0,8 /  rz', 'C8', '1:5: warning: this fills no bytes'],
  [' db 7 # typo', '07', '1:7: warning: # is read here as the start of a comment'],
  [' mvi a,#10', '3E 10', '1:8: warning: #10 is read as hexadecimal'],
  ['face: lxi h,#face', '21 CE FA', '1:13: warning: #FACE is read as a number'],
  [' db lo(8+5&3)', '01', 'zasm would make it 0009h'],
])('a doubtful reading is pointed out: %s', (source, bytes, message) => {
  expect(tryAssembling(source)).toEqual({ bytes, messages: [expect.stringContaining(message)] });
});

test.each([
  [' .project a /  mvi a,#1ff', '2:8: error: 01FFh does not fit in a byte'],
  [' .project a /  mvi a,ffh', '2:8: error: FFH is not defined'],
  [' nop \\ halt', '1:8: error: HALT is a Z80 mnemonic'],
  [' db 7\\2', '1:7: error: 2 is a number with no instruction'],
  [' db 8//2', 'error: expected a value'],
  ['# a b /  db 1, #go', '2:8: error: expected a value, not #'],
  ['# a b / #code rom,100h', '2:2: error: CODE is not an instruction'],
  ['# a b / #defnie x 1', '2:2: error: DEFNIE is not an instruction'],
  ['# a b / #  if 0 /  nop / #  endif', 'error: ENDIF has no IF'],
  [' nop /* open /  rz', '1:6: error: this /* has no */'],
  [' nop / Sub /  rz', '2:1: error: SUB is missing its operand. If it is meant as a label, write SUB:'],
  ['JMP END / END', '1:5: error: END is not defined'],
  ['@@: jmp @f', '1:9: error: there is no @@ label after this @F'],
  ['#define 5', '1:1: error: #define takes a name'],
  ['#define F(a,b) a+b /  db F(1)', '2:1: error: F is defined as F(a,b), but is given 1'],
  [' db defined(1)', '1:5: error: DEFINED takes one name'],
  [' .db64 Q!', '1:2: error: .DB64 takes bytes written in base 64'],
  [' .encoding utf-8', 'is not a known 8-bit encoding'],
  [" .project a /  db '€'", '2:6: error: a string cannot hold'],
  [' incbin gone.bin', '1:2: error: cannot find the file gone.bin'],
  [' incbin tidied.txt', 'is held only as text'],
  [' incbin font.bin,2,4', 'the length of font.bin is 5, so it cannot give 4 from offset 2'],
  [' incbin font.bin,6', 'cannot give from offset 6'],
  [' incbin big.bin', 'more than all of memory'],
  [
    `${Array.from({ length: 40 }, (_, n) => `#define N${n} N${n + 1}+N${n + 1} / `).join('')} db N0`,
    'longer than 4096',
  ],
])('it refuses %#', (source, message) => {
  expect(tryAssembling(source, { findInclude }).messages).toEqual([expect.stringContaining(message)]);
});

test('messages, listings and the line map show lines as they were written', () => {
  const [fault] = assemble(' nop \\ push c // keep').diagnostics;
  expect(formatDiagnostic(fault).split('\n').slice(1)).toEqual(['     nop \\ push c // keep', '                ^']);
  const assembly = assemble(linesOf('#define TWO rz \\ rc /  nop \\ ei // on /  TWO /  incbin font.bin,4'), {
    findInclude,
  });
  expect(mapLines(assembly).map(({ line }) => line)).toEqual([2, 2, 3, 3, 4]);
  expect(writeListing(assembly, 'hex')).toMatch(
    /2 {3}nop \\ ei \/\/ on\n.*FB.*\n.*3 {3}TWO\n.*C8.*3\+ {2}rz \\ rc\n.*D8/,
  );
  expect(assembly.sources.map(({ name }) => name)).toEqual(['source']);
});
