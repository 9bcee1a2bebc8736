// The challenges that follow chapter 5 of Intel's manual: handlers, and handlers that nest.
import { type Challenge, DATA, type Trial, wrongByte } from './challenge.ts';

/** Two sets, so that no handler leaves a register or a flag right by luck. */
const REGISTERS = [
  { a: 0o111, b: 0o122, c: 0o133, d: 0o144, e: 0o155, h: 0o166, l: 0o177, f: 0x02 },
  { a: 0o211, b: 0o222, c: 0o233, d: 0o244, e: 0o255, h: 0o266, l: 0o277, f: 0xd7 },
];

const SET_UP_KEYS = `
        MVI     A,3             ; reset the 2SIO
        OUT     10H
        MVI     A,95H           ; and have each key interrupt
        OUT     10H`;

const MAIN_LOOP = `
        EI
LOOP:   JMP     LOOP            ; stands for work that needs every register`;

function keysTrial(text: string, index: number): Trial {
  return {
    name: text.length > 1 ? `the keys ${[...text].join(', ')}` : `the key ${text}`,
    data: [0, 0],
    registers: REGISTERS[index % 2],
    keys: Array.from(text, (key, at) => [key, 5 + 5 * at]),
    ms: 10 + 5 * text.length,
    fault: (outcome, words) =>
      wrongByte(outcome, words, DATA, text.charCodeAt(text.length - 1)) ??
      wrongByte(outcome, words, DATA + 1, text.length),
  };
}

const keyboard: Challenge = {
  id: 'keyboard',
  title: 'A keyboard handler',
  summary: 'Break in, and leave no trace.',
  task: 'The main program is given, and each key interrupts it with RST 7. Write the handler, at 0038h: store the key from port 021 (11h) at 0080h, and add 1 to the count at 0081h. The main program must not notice.',
  origin: 0x38,
  sample: '0,0',
  given: `
        ORG     0
        LXI     SP,400H${SET_UP_KEYS}${MAIN_LOOP}`,
  hints: [
    'IN 11H reads the key, and is also what stops the board asking.',
    'An interrupt turns interrupts off, so a handler ends with EI and RET.',
    'PUSH whatever you change, and POP it before the EI. PUSH PSW saves A and the flags, which INR changes too.',
  ],
  solution: `
        PUSH    PSW
        IN      11H             ; reading the key withdraws the request
        STA     80H
        LDA     81H
        INR     A
        STA     81H
        POP     PSW
        EI
        RET`,
  trials: ['K', 'HAL', 'ALTAIR'].map(keysTrial),
};

function ticksTrial([from, ticks]: number[], index: number): Trial {
  return {
    name: `${ticks} ticks, counting on from ${from}`,
    data: [from, 7],
    registers: REGISTERS[index % 2],
    ms: ((ticks + 0.5) * 1000) / 60,
    fault: (outcome, words) =>
      wrongByte(outcome, words, DATA, (from + ticks) % 60) ??
      wrongByte(outcome, words, DATA + 1, 7 + Math.floor((from + ticks) / 60)),
  };
}

const clock: Challenge = {
  id: 'clock',
  title: 'A clock handler',
  summary: 'Sixty ticks make a second.',
  task: 'The clock interrupts 60 times a second on level 1, which calls 0008h. Count ticks at 0080h; at 60, start again from 0 and add 1 to the seconds at 0081h. Writing 320 (D0h) to port 376 (FEh) clears a tick.',
  origin: 0x08,
  sample: '0,0',
  given: `
; toggle80: --irq rtc=1
        ORG     0
        JMP     100H
        ORG     100H
        LXI     SP,400H
        MVI     A,0F0H          ; start the 88-VI and its clock
        OUT     0FEH${MAIN_LOOP}`,
  hints: [
    'Until the tick is cleared the clock goes on asking, and the handler is entered again the moment it ends.',
    'Sixty is 74 in octal and 3CH in hex. CPI sets the zero flag when A is equal to its number.',
    'Let every path end in the same place, where the registers are popped before EI and RET.',
  ],
  solution: `
        PUSH    PSW
        PUSH    H
        MVI     A,0D0H          ; this tick is served
        OUT     0FEH
        LXI     H,80H
        INR     M
        MOV     A,M
        CPI     60
        JNZ     DONE
        MVI     M,0
        INX     H
        INR     M
DONE:   POP     H
        POP     PSW
        EI
        RET`,
  trials: [
    [0, 3],
    [58, 2],
    [57, 5],
    [50, 75],
  ].map(ticksTrial),
};

const JOBS = DATA + 1;
const CLASHED = DATA + 3;

function nestingTrial(name: string, times: number[], index: number): Trial {
  return {
    name,
    data: [0xc0, 0, 0, 0],
    registers: REGISTERS[index % 2],
    keys: times.map((ms) => ['K', ms]),
    ms: 20 + 150 * times.length,
    fault({ ram, ticksLost }) {
      if (ram[CLASHED]) return 'a key broke into its own handler, so the slow job was begun again before it had ended';
      if (ticksLost > 0) return `the clock lost ${ticksLost} ticks`;
      return ram[JOBS] === times.length ? undefined : `the slow job was done ${ram[JOBS]} times, not ${times.length}`;
    },
  };
}

const nesting: Challenge = {
  id: 'nesting',
  title: 'Two levels that nest',
  summary: 'A slow handler, and a clock that cannot wait.',
  task: 'Write the key handler, on level 2, at 0010h. It must read the key and call the slow job at 0180h, which takes six ticks, yet lose no tick and let no second key in. Call 0140h with 315 (CDh) in A to admit only the clock, and with 300 (C0h) to admit all.',
  origin: 0x10,
  sample: '0C0H,0,0,0',
  given: `
; toggle80: --irq rtc=1 --irq 2sio=2
        ORG     0
        JMP     100H
        ORG     8               ; level 1: the clock
        JMP     TICK
        ORG     100H
        LXI     SP,400H${SET_UP_KEYS}
        MVI     A,0F0H          ; start the 88-VI and its clock
        OUT     0FEH${MAIN_LOOP}

TICK:   PUSH    PSW
        LDA     80H             ; keep to the level that is set
        ORI     10H             ; and clear the tick
        OUT     0FEH
        POP     PSW
        EI
        RET

        ORG     140H
ADMIT:  STA     80H             ; the 88-VI cannot be read, so keep a copy
        OUT     0FEH
        RET

        ORG     180H
SLOW:   PUSH    PSW             ; it changes no register
        PUSH    H
        LDA     82H             ; was it already under way?
        LXI     H,83H
        ORA     M
        MOV     M,A
        DCX     H
        MVI     M,1
        LXI     H,8400          ; a tenth of a second
SLOW1:  DCX     H
        MOV     A,H
        ORA     L
        JNZ     SLOW1
        STA     82H
        LXI     H,81H           ; one more job done
        INR     M
        POP     H
        POP     PSW
        RET`,
  hints: [
    'The clock can break in only if the handler has an EI before the slow job.',
    'But then a key could break in too. Admit only the clock before that EI.',
    'Afterwards, DI, admit all, POP, EI and RET, in that order, or later keys are shut out for good.',
  ],
  solution: `
        PUSH    PSW
        IN      11H
        MVI     A,0CDH          ; only levels above 2
        CALL    ADMIT
        EI
        CALL    SLOW
        DI
        MVI     A,0C0H          ; all levels again
        CALL    ADMIT
        POP     PSW
        EI
        RET`,
  trials: [
    nestingTrial('one key', [5], 0),
    nestingTrial('two keys, far apart', [5, 150], 1),
    nestingTrial('a second key during the slow job', [5, 40], 0),
  ],
};

export const INTERRUPT_CHALLENGES: Challenge[] = [keyboard, clock, nesting];
