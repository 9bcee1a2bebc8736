import { describe, expect, test } from 'vitest';
import { findAmong } from '../../src/assembler/includes.ts';
import { tryAssembling } from '../support/assembly.ts';

describe.each([undefined, 'intel'])("the manual's language, with dialect %s", (dialect) => {
  test.each([
    ['numbers', ' DB 0E1H,19,19D,21Q,21O,110B,1BH,1DH', 'E1 13 13 11 11 06 1B 1D'],
    ['the location counter', ' ORG 30H /  DW $,$+2 /  JMP $', '@0030 30 00 32 00 C3 34 00'],
    ['strings', " DB 'I''M;',',' /  CPI ''''", '49 27 4D 3B 2C FE 27'],
    ['registers as numbers', 'SUM EQU E /  INR SUM /  MVI 2*2,L*1', '1C 26 05'],
    ['precedence', ' DB 2+3*4,(2+3)*4,9 MOD 4 SHL 2,NOT 2+1 AND 7,1 OR 6 AND 3 XOR 8,-6/2', '0E 14 04 04 0B FD'],
    ['16-bit arithmetic', ' DW 0FFFEH+3,(0-2)/2,300H*300H,NOT 1 SHR 1', '01 00 FF 7F 00 00 FF FF'],
    ['instructions as values', ' DB (XCHG),(MOV B,M),(ADI -1),(LXI SP,0),(JZ)', 'EB 46 C6 31 CA'],
    ['a label on ORG, and DS', ' DS 2 / WAS: ORG 9 /  DB WAS', '@0009 02'],
    ['a chain of forward names', ' DB X / X EQU Y+1 / Y EQU Z+1 / Z EQU $', '03'],
    ['IF on a forward name', ' IF GO /  NOP /  ENDIF / HERE: DB HERE / GO EQU 1', '00 01'],
    [
      'local labels, forward too',
      'SKIP MACRO /  JMP OVER / OVER: ENDM / OVER: SKIP /  SKIP /  DB OVER',
      'C3 03 00 C3 06 00 00',
    ],
    ['a global label from a macro', 'HEAD MACRO /  NOP / TOP:: NOP /  ENDM /  HEAD /  DB TOP', '00 00 01'],
    ['pairs as arguments', 'KEEP MACRO P /  PUSH P /  ENDM /  KEEP PSW /  KEEP H', 'F5 E5'],
    ['a quoted instruction as an argument', "TWO MACRO I /  I /  I /  ENDM /  TWO 'INR A'", '3C 3C'],
    [
      'a recursive macro',
      'DOWN MACRO N /  IF N AND 1 OR N/2 AND 1 /  DB N /  DOWN N-1 /  ENDIF /  ENDM /  DOWN 1',
      '01',
    ],
  ])('%s', (_name, source, bytes) => {
    expect(tryAssembling(`${source} /  END`, { dialect })).toEqual({ bytes, messages: [] });
  });
});

const LATER = [
  ['labels without colons, at the margin or not', 'go mvi a,1 /   on jmp go / jmp on', '3E 01 C3 00 00 C3 02 00'],
  [
    'directives and mnemonics as names',
    'title: nop / error / list db 1 / daa: db title,error,list,daa / pchl pchl',
    '00 01 00 01 01 02 E9',
  ],
  ['operators as names', 'gt: nop / low: db gt,low,low+1,low 1234h', '00 00 01 02 34'],
  ['! and $ as Digital Research has them', ' mvi a,1$0b! inr a ;bump! ret / a$b: db ab', '3E 02 3C C9 04'],
  [
    'C operators and numbers',
    ' db 1<<2|1,0x1f&~3,$1f%16,%101,0b11,$ff,7#4,<1234h,>1234h',
    '05 1C 0F 05 03 FF 03 34 12',
  ],
  [
    'comparisons',
    'p equ 1==1 / q equ (1-2)<0 / r equ 8000h>1 / s equ (!0) /  db 2 gt 1,2 le 1,p,1!=1,q,r,s',
    'FF 00 FF 00 FF FF FF',
  ],
  ['a number wider than 16 bits on the way', ' db 2000000/9600', 'D0'],
  ['bare mnemonics', ' lxi h,di or (hlt shl 8) /  mvi a,jmp', '21 F3 76 3E C3'],
  ['other names for pairs', ' push a /  inx hl / ptr equ d /  pop ptr', 'F5 23 D1'],
  [
    'ELSE, nesting and free text',
    " if 0 /  it's not code /  if 1 /  else /  endif /  elseif true /  db 1 /  else /  db 2 /  endif",
    '01',
  ],
  ['IFDEF sees only what is above', ' ifndef x / x equ 4 /  endif /  ifdef x /  db x /  endif', '04'],
  ['REPT with DEFL', 'n defl 1 /  rept 3 /  db n / n defl n*2 /  endm', '01 02 04'],
  ['IRP, IRPC and &', " irp c,<z,nc> /  r&c /  endm /  irpc x,ab /  db '&x','x' /  endm", 'C8 D0 61 78 62 78'],
  [
    'LOCAL, brackets, % and NUL',
    'm macro p,q /  local l / l: db p,l /  if nul q /  exitm /  endif /  db q /  endm /  m <1,2> /  m 3,%2*4',
    '01 02 00 03 03 08',
  ],
  ['a macro that defines one', 'mk macro n,v / n macro /  db v /  endm /  endm /  mk five,5 /  five', '05'],
  ['a name from a macro used outside it', 'head macro / top: nop /  endm /  nop /  head /  db top', '00 00 01'],
  ['a string as an argument', "say macro t /  db t /  endm /  say 'No, go'", '4E 6F 2C 20 67 6F'],
  [
    'fills, DC and named strings',
    "v equ \"1.0\" /  ds 2,7 /  db 2 dup 9,v /  dc 'OK' /  db 'OK'+80h",
    '07 07 09 09 31 2E 30 4F CB 4F CB',
  ],
  [
    'an empty argument in a skipped IF',
    'm macro x /  if nul x /  db 1 /  else /  if x = 0 /  else /  endif /  endif /  endm /  m',
    '01',
  ],
  ['escapes', String.raw` cpi '\e'`, 'FE 1B'],
  ['PHASE', ' nop /  .phase 8000h / far: jmp far /  .dephase /  db $', '00 C3 00 80 04'],
  ['line numbers with bare comments', '0010 * A REMARK / 0020 GO MVI A,1 LOAD IT / 0030  RET THAT IS ALL', '3E 01 C9'],
  [
    'control lines and listing directives',
    "$TITLE('X') / $EJECT /  title Don't! /  .8080 /  cpu 8080 /  aseg /  page 60 / * stars /  nop",
    '00',
  ],
  ['dotted local labels', 'one: nop / .x: db .x / two: nop / .x: db .x', '00 01 00 03'],
  ['.RADIX and .COMMENT', ' .comment * a / b * /  .radix 8 /  db 17', '0F'],
];

test.each(LATER)('with no flag it takes %s', (_name, source, bytes) => {
  expect(tryAssembling(source)).toEqual({ bytes, messages: [] });
});

test.each(LATER)('--dialect intel refuses %s', (_name, source) => {
  expect(tryAssembling(`${source} /  END`, { dialect: 'intel' })).toEqual({
    bytes: '',
    messages: expect.arrayContaining([expect.stringContaining('error')]),
  });
});

test.each([
  ["'AB'", " DW 'AB'", '42 41', 'dri', '41 42'],
  ['! in a comment', ' NOP ;wait! HLT', '00', 'dri', '00 76'],
  ['an even IF', ' IF NOT 1 /  DB 1 /  ENDIF /  DB 2', '01 02', 'dri', '02'],
  ['HIGH', ' DB HIGH 100H+1', '02', 'dri', '01'],
  ['a macro argument', 'DBL MACRO V /  DB V*2 /  ENDM /  DBL 1+2', '06', 'm80', '05'],
])('where dialects disagree on %s, it follows the manual and warns', (_name, source, manual, dialect, other) => {
  expect(tryAssembling(source)).toEqual({ bytes: manual, messages: [expect.stringMatching(/warning: .*--dialect/)] });
  expect(tryAssembling(source, { dialect })).toEqual({ bytes: other, messages: [] });
});

test('a dispute that changes no byte, or that the source settles, draws no warning', () => {
  expect(tryAssembling(" DW 'AA' ;careful! keep this")).toEqual({ bytes: '41 41', messages: [] });
  expect(tryAssembling(" NOP! RET /  DW 'AB'")).toEqual({ bytes: '00 C9 41 42', messages: [] });
});

test('INCLUDE, MACLIB and $INCLUDE find their files in any case', () => {
  const findInclude = findAmong([
    { name: 'lib/Io.lib', text: 'BEEP MACRO\r\n DB 7\r\n ENDM' },
    { name: 'two.asm', text: ' DB 2' },
  ]);
  expect(tryAssembling(' MACLIB IO /  BEEP /  include "TWO.ASM" / $INCLUDE(:F1:TWO.ASM)', { findInclude })).toEqual({
    bytes: '07 02 02',
    messages: [],
  });
});

test('an IF left open at END, and room reserved past the top, are only warnings', () => {
  const { bytes, messages } = tryAssembling(' IF 1 /  ORG 0FFFFH /  NOP /  DS 9 /  END');
  expect([bytes, messages]).toEqual([
    '@FFFF 00',
    [expect.stringContaining('warning'), expect.stringContaining('warning')],
  ]);
});

test('ENDM closes an IF that its macro left open', () => {
  const { bytes, messages } = tryAssembling('M MACRO /  IF 0 /  DB 1 /  ENDM /  M /  DB 2');
  expect([bytes, messages]).toEqual(['02', [expect.stringContaining('warning: this IF has no ENDIF')]]);
});
