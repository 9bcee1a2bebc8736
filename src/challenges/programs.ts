// The challenges that follow chapter 4 of Intel's manual: loops, subroutines, multiplying and decimal sums.
import { type Challenge, DATA, neverHalted, type Trial, wrongByte } from './challenge.ts';

const SUM = 0xc0;

const copySwitches: Challenge = {
  id: 'copy-switches',
  title: 'Copy the switches',
  summary: 'Three instructions of your own.',
  task: 'Starting at address 0, read the sense switches, store them at 0080h, and halt.',
  origin: 0,
  hints: [
    'The sense switches are port 377 (FFh). IN reads a port into A.',
    'STA stores A. The address follows it, low byte first.',
    'In octal, IN is 333, STA is 062 and HLT is 166. In hex they are DB, 32 and 76.',
  ],
  solution: `
        IN      0FFH            ; the sense switches
        STA     80H
        HLT`,
  trials: [0o125, 0, 0o377, 0o202].map((sense) => ({
    name: `the switches at ${sense.toString(2).padStart(8, '0')}`,
    sense,
    data: [sense ^ 0xff],
    ms: 10,
    fault: (outcome, words) => wrongByte(outcome, words, DATA, sense) ?? neverHalted(outcome),
  })),
};

function sumTrial(name: string, numbers: number[]): Trial {
  const sum = numbers.reduce((total, number) => total + number, 0) & 0xff;
  return {
    name,
    // What follows the list is there to be added by mistake.
    data: [numbers.length, ...numbers, ...new Array(SUM - DATA - numbers.length).fill(0o111)],
    registers: { a: 0o33, b: 0o44, c: 0o55, d: 0o66, e: 0o77 },
    ms: 50,
    fault: (outcome, words) => neverHalted(outcome) ?? wrongByte(outcome, words, SUM, sum),
  };
}

const addUp: Challenge = {
  id: 'add-up',
  title: 'Add up a list',
  summary: 'A loop, and a pointer.',
  task: 'Address 0080h says how many numbers follow it. There may be none. Store their sum at 00C0h, and halt.',
  origin: 0,
  sample: '3,10,20,30',
  hints: [
    'Point HL at the count with LXI H. MOV B,M takes the count, INX H moves on, and ADD M adds what HL points to.',
    'A holds junk when a program starts. XRA A clears it.',
    'Test the count before the first addition, or an empty list is taken for 256 numbers.',
  ],
  solution: `
        LXI     H,80H
        MOV     B,M             ; how many
        XRA     A               ; the sum so far
        INR     B               ; so that the test can come first
NEXT:   DCR     B
        JZ      DONE
        INX     H
        ADD     M
        JMP     NEXT
DONE:   STA     0C0H
        HLT`,
  trials: [
    sumTrial('the numbers 1, 2 and 4', [1, 2, 4]),
    sumTrial('one number', [0o52]),
    sumTrial(
      'twenty numbers',
      Array.from({ length: 20 }, (_, index) => index),
    ),
    sumTrial('no numbers', []),
  ],
};

const multiply: Challenge = {
  id: 'multiply',
  title: 'A subroutine that multiplies',
  summary: 'CALL, RET and the stack.',
  task: 'The main program is given. Write the subroutine that it calls, at 0020h: return B times C in HL, and leave B and C as they were.',
  origin: 0x20,
  sample: '6,7',
  given: `
        ORG     0
        LXI     SP,400H
        LHLD    80H             ; the two numbers
        MOV     B,L
        MOV     C,H
        CALL    20H
BACK:   HLT`,
  hints: [
    'Multiplying is adding again and again. DAD D adds DE to HL.',
    'HL does not start at 0, and B may be 0.',
    'PUSH B first and POP B just before RET, and you may use B and C as you like between.',
  ],
  solution: `
        PUSH    B
        LXI     H,0
        MOV     D,H             ; DE is C, as 16 bits
        MOV     E,C
        INR     B
AGAIN:  DCR     B
        JZ      DONE
        DAD     D
        JMP     AGAIN
DONE:   POP     B
        RET`,
  trials: [
    [6, 7],
    [200, 250],
    [0, 9],
    [9, 0],
  ].map(([one, other]) => ({
    name: `${one} times ${other}`,
    data: [one, other],
    registers: { d: 0o66, e: 0o77 },
    ms: 50,
    fault({ cpu, halted }) {
      const product = (cpu.h << 8) | cpu.l;
      if (!halted || cpu.sp !== 0x400) return 'it never returned to the main program';
      if (product !== one * other) return `HL came back as ${product} in decimal, and should be ${one * other}`;
      return cpu.b === one && cpu.c === other ? undefined : `register ${cpu.b === one ? 'C' : 'B'} came back changed`;
    },
  })),
};

const packed = (number: number): number[] =>
  [1, 100, 10_000].map((place) => Number.parseInt(`${Math.floor(number / place) % 100}`, 16));

const decimalSum: Challenge = {
  id: 'decimal-sum',
  title: 'Add in decimal',
  summary: 'Long numbers, and the carry.',
  task: 'Two six-digit numbers lie at 0080h and 0083h, two decimal digits to a byte, lowest byte first. Add the second to the first, and halt.',
  origin: 0,
  sample: '56H,34H,12H,89H,67H,45H',
  hints: [
    'Point DE at one number and HL at the other. LDAX D, ADC M and STAX D add one byte.',
    'DAA, straight after the addition, turns A back into two decimal digits.',
    'The carry must be clear for the first byte, and must last from each byte to the next. INX and DCR leave it alone.',
  ],
  solution: `
        LXI     D,80H
        LXI     H,83H
        MVI     B,3
        XRA     A               ; no carry yet
NEXT:   LDAX    D
        ADC     M
        DAA
        STAX    D
        INX     D
        INX     H
        DCR     B
        JNZ     NEXT
        HLT`,
  trials: [
    [123_412, 211_135],
    [19, 28],
    [99_999, 1],
    [123_456, 456_789],
  ].map(([one, other], index) => ({
    name: `${one} plus ${other}${index === 3 ? ', and the carry set at the start' : ''}`,
    data: [...packed(one), ...packed(other)],
    registers: { f: index === 3 ? 0x03 : 0x02 },
    ms: 10,
    fault(outcome) {
      const digits = [2, 1, 0].map((offset) => outcome.ram[DATA + offset].toString(16).padStart(2, '0')).join('');
      const wanted = String(one + other).padStart(6, '0');
      return (
        neverHalted(outcome) ??
        (digits === wanted ? undefined : `the sum was ${digits.toUpperCase()}, and should be ${wanted}`)
      );
    },
  })),
};

const printText: Challenge = {
  id: 'print',
  title: 'Print a message',
  summary: 'Wait for the serial board.',
  task: 'The 2SIO has been set up. From 0020h, print the text at 0080h, which a 0 ends, and halt. Its data port is 021 (11h), and bit 1 of port 020 (10h) is 1 when it has room.',
  origin: 0x20,
  sample: "'Hello',0",
  given: `
        ORG     0
        MVI     A,3             ; reset the 2SIO
        OUT     10H
        MVI     A,15H           ; eight bits, and no interrupts
        OUT     10H
        JMP     20H`,
  hints: [
    'Point HL at the text. MOV A,M and then ORA A sets the zero flag at its end.',
    'A character takes a thousandth of a second to send, which is hundreds of instructions.',
    'Before each character, loop on IN 10H and ANI 2 until the result is not zero. That uses A, so fetch the character after it.',
  ],
  solution: `
        LXI     H,80H
WAIT:   IN      10H
        ANI     2               ; is there room?
        JZ      WAIT
        MOV     A,M
        ORA     A
        JZ      DONE
        OUT     11H
        INX     H
        JMP     WAIT
DONE:   HLT`,
  trials: ['A', 'Hello, Altair', ''].map((text) => ({
    name: text ? `the text "${text}"` : 'no text at all',
    data: [...Array.from(text, (character) => character.charCodeAt(0)), 0, 0x3f, 0],
    ms: 100,
    fault(outcome) {
      if (outcome.printed !== text) return `it printed ${JSON.stringify(outcome.printed.slice(0, 30))}`;
      return outcome.overfilled
        ? 'it sent a character before there was room, which a real 2SIO would lose'
        : neverHalted(outcome);
    },
  })),
};

export const PROGRAM_CHALLENGES: Challenge[] = [copySwitches, addUp, multiply, decimalSum, printText];
