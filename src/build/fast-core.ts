// Builds the full-speed 8080 from the opcode table: one switch with the registers in locals, written as AssemblyScript
// and compiled to WebAssembly. It skips the bus, and leaves output, halts and the interrupt flag to the cycle-exact
// core. A property test holds the two equal.

import { CONDITION_FLAGS } from '../cpu/alu.ts';
import { CORE_REGISTERS, INPUT, LAYOUT, MOST_WAIT_STATES, REPEAT_T_STATES } from '../cpu/fast-core-layout.ts';
import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { toBase64 } from '../support/base64.ts';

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

/**
 * `polled` is the port whose last answer may be repeated to the same instruction, and `unreported` is set while the host
 * has not been told.
 */
const READ_PORT = `
  if (left <= floor) break;
  v = ${BYTE};
  if (v == polled && pc == polledPc && polledLeft - left <= ${REPEAT_T_STATES}) unreported = true;
  else {
    if (unreported) repeated(polled, polledLeft);
    unreported = false;
    answer = input(v, left, (pc + 2) & 0xffff);
    polledPc = pc;
    polled = answer & ${INPUT.repeats} ? v : -1;
  }
  polledLeft = left;
  a = answer & 255;
  left -= (answer >> ${Math.log2(INPUT.waitState)}) & ${MOST_WAIT_STATES};`;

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
    DAA: () => `w = load<u16>((a | (f & 17) << 8) << 1, ${LAYOUT.adjusted}); a = w >> 8; f = w & 255;`,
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
    IN: () => READ_PORT,
  };
  return effects[familyOf(code)]?.();
}

function caseOf(code: number): string {
  const { length, tStates } = OPCODES[code];
  const effect = effectOf(code) ?? 'break;';
  const next = /(continue|break);$/.test(effect) ? '' : ` pc = pc + ${length} & 65535; left -= ${tStates}; continue;`;
  return `case ${code}: ${effect}${next}`;
}

export function fastCoreSource(): string {
  const eachRegister = (line: (name: string, address: number) => string): string =>
    CORE_REGISTERS.map((name, index) => line(name, LAYOUT.registers + 4 * index)).join('\n');
  return `
@external('host', 'input') declare function input(port: i32, left: i32, next: i32): i32;
@external('host', 'repeated') declare function repeated(port: i32, left: i32): void;

@unmanaged class Bytes {
  @inline @operator('[]') get(index: i32): i32 { return load<u8>(changetype<usize>(this) + index); }
  @inline @operator('[]=') set(index: i32, value: i32): void { store<u8>(changetype<usize>(this) + index, value); }
}
@inline const ram = changetype<Bytes>(0);
@inline const writable = changetype<Bytes>(${LAYOUT.writable});
@inline const FLAGS = changetype<Bytes>(${LAYOUT.flags});

// Not locals, so that they do not crowd the 8080's registers out of the host's.
let polled = -1, polledPc = 0, polledLeft = 0, answer = 0, unreported = false, floor = 0;

export function run(left: i32, inputFloor: i32): i32 {
  ${eachRegister((name, address) => `let ${name} = load<i32>(${address});`)}
  let v = 0, w = 0, x = 0;
  polled = -1;
  unreported = false;
  floor = inputFloor;
  while (left > 0) {
    switch (ram[pc]) {
      ${OPCODES.map((_, code) => caseOf(code)).join('\n')}
    }
    break;
  }
  ${eachRegister((name, address) => `store<i32>(${address}, ${name});`)}
  if (unreported) repeated(polled, polledLeft);
  return left;
}`;
}

// Imported by a name that the type checker cannot follow, because its types would replace Node's `console`.
const COMPILER: string = 'assemblyscript/asc';
interface Compiler {
  compileString(source: string, options: object): Promise<{ binary?: Uint8Array; stderr: object }>;
}

/** A module that holds the compiled core. */
export async function compileFastCore(source: string): Promise<string> {
  const { default: compiler }: { default: Compiler } = await import(COMPILER);
  const options = {
    optimizeLevel: 3,
    runtime: 'stub',
    initialMemory: 2,
    maximumMemory: 2,
    memoryBase: LAYOUT.end,
  } as const;
  const { binary, stderr } = await compiler.compileString(source, options);
  if (!binary) throw new Error(stderr.toString());
  return `export const FAST_CORE_BASE64: string = '${toBase64(binary)}';\n`;
}
