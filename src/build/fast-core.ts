// Writes the full-speed 8080: one switch with the registers in locals, from the opcode table. It skips the bus, and
// leaves output, halts and the interrupt flag to the cycle-exact core. A property test holds the two equal.
import { CONDITION_FLAGS } from '../cpu/alu.ts';
import { familyOf, OPCODES } from '../cpu/opcodes.ts';

const REGISTERS = 'a, f, b, c, d, e, h, l, sp, pc';
const HL = '(h << 8 | l)';
const BYTE = 'ram[pc + 1 & 65535]';
const WORD = `(${BYTE} | ram[pc + 2 & 65535] << 8)`;
const POP = 'w = ram[sp] | ram[sp + 1 & 65535] << 8; sp = sp + 2 & 65535;';

const store = (address: string, value: string): string => `x = ${address}; if (writable[x >> 8]) ram[x] = ${value};`;
const push = (high: string, low: string): string =>
  `${store('sp - 1 & 65535', high)} ${store('sp = sp - 2 & 65535', low)}`;
const get = (name: string): string => (name === 'M' ? `ram[${HL}]` : name.toLowerCase());
const set = (name: string, value: string): string => (name === 'M' ? store(HL, value) : `${get(name)} = ${value};`);
const HALVES: Record<string, [string, string]> = { B: ['b', 'c'], D: ['d', 'e'], H: ['h', 'l'], PSW: ['a', 'f'] };
const getPair = (name: string): string => (name === 'SP' ? 'sp' : `(${HALVES[name].join(' << 8 | ')})`);
const setPair = (name: string, value: string): string =>
  name === 'SP'
    ? `sp = ${value} & 65535;`
    : `w = ${value}; ${HALVES[name][0]} = w >> 8 & 255; ${HALVES[name][1]} = w & 255;`;

const add = (carry: string): string => `w = a + v${carry}; f = FLAGS[w] | (a ^ v ^ w) & 16; a = w & 255;`;
const compare = (carry: string): string => `w = a - v${carry} & 511; f = FLAGS[w] | ~(a ^ v ^ w) & 16;`;
const ARITHMETIC = [
  add(''),
  add(' + (f & 1)'),
  `${compare('')} a = w & 255;`,
  `${compare(' - (f & 1)')} a = w & 255;`,
  'f = FLAGS[a & v] | (a | v) << 1 & 16; a &= v;',
  'a ^= v; f = FLAGS[a];',
  'a |= v; f = FLAGS[a];',
  compare(''),
];

/** The body of one opcode's case. Unless it ends the case itself, PC then moves past the instruction. */
function effectOf(code: number): string | undefined {
  const { operands, length, tStates, tStatesTaken = tStates } = OPCODES[code];
  const [first, second] = operands;
  const field = (code >> 3) & 7;
  const condition = `${code & 8 ? '' : '!'}(f & ${CONDITION_FLAGS[field >> 1]})`;
  const jump = (target: string): string => `pc = ${target}; left -= ${tStatesTaken}; continue;`;
  const call = (target: string): string =>
    `w = ${target}; v = pc + ${length} & 65535; ${push('v >> 8', 'v')} ${jump('w')}`;
  const count = (addend: number): string =>
    `v = ${get(first)}; w = v + ${addend} & 255; f = FLAGS[w] | (v ^ ${addend} ^ w) & 16 | f & 1; ${set(first, 'w')}`;
  const effects: Record<string, () => string> = {
    NOP: () => '',
    MOV: () => (first === second ? '' : set(first, get(second))),
    MVI: () => set(first, BYTE),
    ALU: () => `v = ${get(first)}; ${ARITHMETIC[field]}`,
    ALUI: () => `v = ${BYTE}; ${ARITHMETIC[field]}`,
    INR: () => count(1),
    DCR: () => count(255),
    INX: () => setPair(first, `${getPair(first)} + 1`),
    DCX: () => setPair(first, `${getPair(first)} - 1`),
    DAD: () => `${setPair('H', `${HL} + ${getPair(first)}`)} f = f & 254 | w >> 16;`,
    LXI: () => setPair(first, WORD),
    LDAX: () => `a = ram[${getPair(first)}];`,
    STAX: () => store(getPair(first), 'a'),
    LDA: () => `a = ram[${WORD}];`,
    STA: () => store(WORD, 'a'),
    LHLD: () => `w = ${WORD}; l = ram[w]; h = ram[w + 1 & 65535];`,
    SHLD: () => `w = ${WORD}; ${store('w', 'l')} ${store('w + 1 & 65535', 'h')}`,
    RLC: () => 'f = f & 254 | a >> 7; a = (a << 1 | a >> 7) & 255;',
    RRC: () => 'f = f & 254 | a & 1; a = (a >> 1 | a << 7) & 255;',
    RAL: () => 'w = a << 1 | f & 1; f = f & 254 | w >> 8; a = w & 255;',
    RAR: () => 'w = a | (f & 1) << 8; f = f & 254 | w & 1; a = w >> 1;',
    DAA: () => 'w = decimalAdjust(a, f); a = w >> 8; f = w & 255;',
    CMA: () => 'a ^= 255;',
    STC: () => 'f |= 1;',
    CMC: () => 'f ^= 1;',
    JMP: () => jump(WORD),
    Jcc: () => `if (${condition}) { ${jump(WORD)} }`,
    CALL: () => call(WORD),
    Ccc: () => `if (${condition}) { ${call(WORD)} }`,
    RST: () => call(String(code & 0x38)),
    RET: () => `${POP} ${jump('w')}`,
    Rcc: () => `if (${condition}) { ${POP} ${jump('w')} }`,
    PCHL: () => jump(HL),
    PUSH: () => push(...HALVES[first]),
    POP: () => `${POP} ${setPair(first, 'w')} ${first === 'PSW' ? 'f = f & 213 | 2;' : ''}`,
    XTHL: () => `${POP} ${push('h', 'l')} ${setPair('H', 'w')}`,
    XCHG: () => 'w = h; h = d; d = w; w = l; l = e; e = w;',
    SPHL: () => `sp = ${HL};`,
    IN: () => `w = ports.quietInput(${BYTE}, end - left + 7); if (w < 0) break run; a = w & 255; left -= w >> 8;`,
  };
  return effects[familyOf(code)]?.();
}

function caseOf(code: number): string {
  const { mnemonic, operands, length, tStates } = OPCODES[code];
  const effect = effectOf(code) ?? 'break run;';
  const next = /(continue|break run);$/.test(effect)
    ? ''
    : ` pc = pc + ${length} & 65535; left -= ${tStates}; continue;`;
  return `      case ${code}: /* ${[mnemonic, ...operands].join(' ')} */ ${effect}${next}`;
}

export function writeFastCore(): string {
  return `// Written by src/build/fast-core.ts.
import { decimalAdjust, RESULT_FLAGS } from '../cpu/alu.ts';
import type { CpuState } from '../cpu/state.ts';

const FLAGS = RESULT_FLAGS;

export interface QuietPorts {
  /** The byte read, with any wait states above it; or -1 if this input needs the cycle-exact core. */
  quietInput(port: number, tStates: number): number;
}

/** From a fetch, runs whole instructions until \`budget\` T-states (under 2^30) are spent or one needs the bus. */
export function runFast(cpu: CpuState, ram: Uint8Array, writable: Uint8Array, ports: QuietPorts, budget: number): void {
  let { ${REGISTERS} } = cpu;
  const end = cpu.tStates + budget;
  let left = budget | 0;
  let v = 0, w = 0, x = 0;
  run: while (left > 0) {
    switch (ram[pc]) {
${OPCODES.map((_, code) => caseOf(code)).join('\n')}
    }
  }
  ${REGISTERS.replace(/(\w+),?/g, 'cpu.$1 = $1;')}
  cpu.address = pc;
  cpu.tStates = end - left;
}
`;
}
