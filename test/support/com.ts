// Small CP/M programs.
import { assemble } from '../../src/assembler/assemble.ts';
import { OUTPUT_FORMATS } from '../../src/formats/output.ts';
import { linesOf } from './assembly.ts';

const BDOS = 'BDOS MACRO N,ARG /  MVI C,N /  LXI D,ARG /  CALL 5 /  ENDM';
export const comOf = (source) => OUTPUT_FORMATS.com(assemble(linesOf(`${BDOS} /  ORG 100H / ${source}`)));

/** Prints the file that is named after it, or a question mark. */
export const TYPE_COM = comOf(` BDOS 15,5CH /  INR A /  JNZ READ /  BDOS 2,'?' /  RET
READ: BDOS 20,5CH /  ORA A /  RNZ /  LXI H,80H
NEXT: MOV A,M /  CPI 1AH /  RZ /  MOV E,A /  MVI C,2 /  PUSH H /  CALL 5 /  POP H /  INR L /  JNZ NEXT /  JMP READ`);

/** Makes the file that is named after it, and writes a line in it. Prints a question mark if it cannot. */
export const NOTE_COM = comOf(` BDOS 19,5CH /  BDOS 22,5CH /  INR A /  JNZ PUT /  BDOS 2,'?' /  RET
PUT: BDOS 26,TEXT /  BDOS 21,5CH /  BDOS 16,5CH /  RET / TEXT: DB 'noted',13,10 /  REPT 121 /  DB 1AH /  ENDM`);
export const NOTED = 'noted\r\n'.padEnd(128, '\x1a');

export const ERASE_COM = comOf(' BDOS 19,5CH /  RET');
/** Gives the first file that is named the second name. */
export const RENAME_COM = comOf(' BDOS 23,5CH /  RET');
