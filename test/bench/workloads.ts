import { assemble } from '../../src/assembler/assemble.ts';
import { programFromAssembly } from '../../src/formats/program.ts';
import { linesOf } from '../support/assembly.ts';

export const programOf = (source) => programFromAssembly('bench', assemble(linesOf(source)));

/** A sieve, a CRC and a multiply: memory, logic, calls and the stack, with data-dependent branches. */
const WORK = `WORK: LXI H,4000H / FILL: MVI M,1 /  INX H /  MOV A,H /  CPI 60H /  JNZ FILL /  LXI D,2
SIEVE: LXI H,4000H /  DAD D /  MOV A,M /  ORA A /  JZ NEXT
STRIKE: DAD D /  MOV A,H /  CPI 60H /  JNC NEXT /  MVI M,0 /  JMP STRIKE
NEXT: INX D /  MOV A,D /  CPI 20H /  JC SIEVE /  LXI H,4000H
BYTE: MOV A,M /  XRA L /  CALL CRC /  CALL TIMES /  INX H /  MOV A,H /  CPI 44H /  JNZ BYTE /  RET
CRC: PUSH H /  LHLD SUM /  XRA H /  MOV H,A /  MVI B,8
BIT: DAD H /  JNC SKIP /  MOV A,H /  XRI 10H /  MOV H,A /  MOV A,L /  XRI 21H /  MOV L,A
SKIP: DCR B /  JNZ BIT /  SHLD SUM /  XCHG /  POP H /  RET
TIMES: PUSH H /  MOV A,L /  LXI H,0 /  MVI C,8
STEP: DAD H /  RAL /  JNC OVER /  DAD D /  ACI 0
OVER: DCR C /  JNZ STEP /  STA LAST /  POP H /  RET / SUM: DW 0 / LAST: DB 0`;

const forEver = (setUp = '') => `GO: LXI SP,8000H / ${setUp} / AGAIN: CALL WORK /  JMP AGAIN / ${WORK}`;

export const COMPUTING = forEver();
export const DAZZLED = forEver(' MVI A,30H /  OUT 0FH /  MVI A,0A0H /  OUT 0EH');
export const POLLING = 'ASK: IN 10H /  RRC /  JNC ASK';
export const STIRRING = 'ASK: INX H /  IN 10H /  RRC /  JNC ASK';
export const interrupted = (
  ticks,
) => `; toggle80: --irq rtc=1 --ticks ${ticks} /  JMP GO /  ORG 8 /  PUSH PSW /  MVI A,0D0H /  OUT 0FEH /  POP PSW /  EI /  RET
${forEver(' MVI A,0F0H /  OUT 0FEH /  EI')}`;

/** The same work as a CP/M program that ends. */
export const COM = ` ORG 100H /  LXI SP,8000H /  LXI H,3000
AGAIN: PUSH H /  CALL WORK /  POP H /  DCX H /  MOV A,H /  ORA L /  JNZ AGAIN /  JMP 0 / ${WORK}`;

/** What SIMH needs around a .com: a halt at 0, and console calls 2 and 9 on its serial port. */
export const SIMH_HARNESS = ` HLT /  ORG 5 /  JMP BDOS /  ORG 0C900H
BDOS: MOV A,C /  CPI 2 /  MOV A,E /  JZ ONE / TEXT: LDAX D /  CPI '$' /  RZ /  OUT 11H /  INX D /  JMP TEXT / ONE: OUT 11H /  RET`;
