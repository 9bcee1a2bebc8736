// Programs that wait, or only seem to. In these short sources, " / " separates lines.

/** Waits for so many clock ticks, reading their count with interrupts off, and prints T. */
export const clockWait = (ticks) => `; toggle80: --irq rtc=7 /  JMP GO /  ORG 38H
 PUSH PSW /  PUSH H /  LHLD TICKS /  INX H /  SHLD TICKS /  MVI A,0D0H /  OUT 0FEH /  POP H /  POP PSW /  EI /  RET
GO: LXI SP,800H /  MVI A,0F0H /  OUT 0FEH
WAIT: DI /  LHLD TICKS /  EI /  LXI D,-${ticks} /  DAD D /  JNC WAIT
 DI /  MVI A,'T' /  OUT 11H /  HLT / TICKS: DW 0`;

/** Echoes the keys that a handler leaves in a one-byte mailbox. `hidden` runs with interrupts off in every lap. */
export const mailbox = (hidden, afterKey = ' NOP') => ` JMP GO /  ORG 38H
 PUSH PSW /  IN 11H /  STA BOX /  POP PSW /  EI /  RET
GO: LXI SP,800H /  MVI A,95H /  OUT 10H
LOOK: DI /  LDA BOX /  MOV C,A /  XRA A /  STA BOX / ${hidden} /  EI /  MOV A,C /  ORA A /  JZ LOOK
 OUT 11H / ${afterKey} /  JMP LOOK / BOX: DB 0`;

/** Counts through `rounds` times 65,536 steps, and prints D. `look` sets carry for a key, which calls it off. */
export const longSum = (
  rounds,
  look = ' IN 10H /  RRC',
  origin = 0,
) => ` ORG ${origin} /  LXI SP,800H /  LXI D,${rounds}
STEP: ${look} /  JC QUIT /  DCX H /  MOV A,H /  ORA L /  JNZ STEP /  DCX D /  MOV A,D /  ORA E /  JNZ STEP
 MVI A,'D' /  OUT 11H / QUIT: HLT`;

/** Call 11 and, if there is a key, call 1. */
export const CPM_LOOK = ` PUSH H /  MVI C,11 /  CALL 5 /  RRC /  MVI C,1 /  CC 5 /  POP H`;

export const SEED_PROMPT = 'ASK: INX H /  IN 10H /  RRC /  JNC ASK /  IN 11H /  OUT 11H /  JMP ASK';

/** Looks for Ctrl-C and drops any other key, between statements that do nothing, as Microsoft's `10 GOTO 10` does. */
export const GOTO_10 = `LINE: IN 10H /  RRC /  JNC RUN /  IN 11H /  CPI 3 /  JZ BREAK
RUN: REPT 80 /  NOP /  ENDM /  JMP LINE / BREAK: MVI A,'B' /  OUT 11H /  HLT`;
