import { expect, test } from 'vitest';
import { tryAssembling } from '../support/assembly.ts';

const expectMessage = (source, message) =>
  expect(tryAssembling(source).messages).toEqual([expect.stringContaining(message)]);
const expectClean = (source, bytes) => expect(tryAssembling(source)).toEqual({ bytes, messages: [] });

test.each([
  ['XRA A / RLCA / HLT', '2:1: error: RLCA is a Z80 mnemonic'],
  ['GO: DI / RIM / JMP GO', '2:1: error: RIM is an 8085 instruction'],
  ['DAD B / dsub ; take it off again', '2:1: error: DSUB is an 8085 instruction'],
  ['NOP / RTS', '2:1: error: RTS is a 6502 or 6800 instruction'],
  ['LIST: NOP / DJNZ LIST / RET', '2:1: error: DJNZ is a Z80 mnemonic'],
  [
    ' XRA A / EXX /  RET',
    '2:1: warning: EXX is taken for a label, which nothing uses, and makes no code (EXX is a Z80',
  ],
  [
    'NOP / PUSHB / RET',
    '2:1: warning: PUSHB is taken for a label, which nothing uses, and makes no code (did you mean PUSH B?)',
  ],
  [' NOP / XHCG /  RET', 'did you mean XCHG?'],
  [' NOP / OUT11H /  RET', 'did you mean OUT 11H?'],
  ['NOP / FINISH', '2:1: warning: FINISH is taken for a label'],
  [' DB 1, / $FF', 'a number needs DB in front'],
  [' DB 1,2, /  3 ; the last', '2:2: error: 3 is a number with no instruction'],
  [' MVI A,6!3', '1:10: error: 3 is a number with no instruction'],
  [' DB 1, / 2*3', '2:1: error: 2 is a number with no instruction'],
])('a word or number alone is not swallowed: %s', expectMessage);

test.each([
  ['JMP HALT / HALT / HLT', 'C3 03 00 76'],
  ['NOP / SIM: / RET', '00 C9'],
  ['GO JMP GO / RST1 /  RET', 'C3 00 00 C9'],
  ['BEGIN /  NOP', '00'],
  ['NOP / EJECT / RET', '00 C9'],
  ['10 / 20 ; a remark / 30  NOP / 40', '00'],
  [' IF 0 / 12 / HALT /  ENDIF /  NOP', '00'],
])('a real label or line number passes: %s', expectClean);

test.each([
  [' MVI C,E', '1:8: warning: E here means the number 3, not what the register holds; for a register, use MOV'],
  [' CPI M', 'for a register, use CMP'],
  [' LDA (D)', 'for a register, use LDAX'],
  [' LXI H,SP+2', '1:8: warning: SP here means the number 6'],
  [' OUT A', '1:6: warning: A here means the number 7'],
  [' RST B', '1:6: warning: B here means the number 0'],
])('a register as a number is doubted: %s', expectMessage);

test.each([
  [' MVI A,D SHL 3 OR 4', '3E 14'],
  [' MVI A,(MOV B,C)', '3E 41'],
  [' STA H / H: DB 0', '32 03 00 00'],
])('a register that builds an opcode, or a label with its name, passes: %s', expectClean);

test.each([
  [
    ' CPU 8080 /  DW 3<<4+1',
    '2:6: warning: assemblers differ on this expression: it is 0060h here, but Macroassembler AS would make it 0031h',
  ],
  [' CPU 8080 /  DB 3^2', 'it is 0001h here, but Macroassembler AS would make it 0009h'],
  [' CPU 8080 /  DB 2*3|4', 'it is 0006h here, but Macroassembler AS would make it 000Eh'],
  [' CPU 8080 /  DW 300*300/100', 'would make it 0384h'],
  [' CPU 8080 /  DB 6><3', 'mirrors bits'],
  ['N EQU 8+5&3', 'it is 0001h here, but zasm would make it 0009h'],
  [' DB 2>1', 'it is 00FFh here, but zasm would make it 0001h'],
])('an expression that others read differently is doubted: %s', expectMessage);

test.each([
  [' DB 3^2', '01'],
  [' CPU 8080 /  DW (3<<4)+1,1<<2|1,-1&0FH', '31 00 05 00 0F 00'],
  [' CPU 8080 / BIG EQU 3>2 /  IF BIG&&(1==1) /  NOP /  ENDIF', '00'],
  [' DB 8+5 AND 3,-2>>8', '01 FF'],
])('an expression that all read alike passes: %s', expectClean);
