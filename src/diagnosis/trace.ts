// Finds the instructions that a program can reach, without running it. Where code might give way to data, it stops.
import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { isBlank, isTransfer, operandOf, type Peek } from './code.ts';

/** An instruction, and the one that led to it. */
export interface Step {
  address: number;
  from?: number;
}

const MOST_STEPS = 20_000;
const DEEPEST_CALLS = 32;
const LXI_SP = 0x31;
const CPM_CALL = 5;
/** Parity is how a program asks which CPU it is on, before it uses what only one of them has. */
const TESTS_PARITY = /^[JCR]P[OE]$/;
const OPPOSITE_CONDITION = 0x08;

export function trace(peek: Peek, entry: number): Step[] {
  const steps = new Map<number, Step>();
  const returns = new Map<number, boolean>([[CPM_CALL, true]]);
  let budget = MOST_STEPS;

  /** True if the routine comes back to its caller, and never takes the return address to read what lies after it. */
  function follow(start: Step, calls: number): boolean {
    const known = returns.get(start.address);
    if (known !== undefined || calls > DEEPEST_CALLS) return known ?? false;
    returns.set(start.address, false);
    const seen = new Set<number>();
    const paths = [{ ...start, pushed: 0 }];
    let [comesBack, meddles] = [false, false];
    for (let path = paths.shift(); path && budget > 0; path = paths.shift()) {
      const { address, from } = path;
      if (address === CPM_CALL) comesBack = true;
      if (seen.has(address) || isBlank(peek, address)) continue;
      budget--;
      seen.add(address);
      if (!steps.has(address)) steps.set(address, { address, from });
      const opcode = peek(address);
      const { mnemonic, length, alias } = OPCODES[opcode];
      const family = familyOf(opcode);
      const pushed = path.pushed + Number(family === 'PUSH') - Number(family === 'POP');
      meddles ||= pushed < 0 || (family === 'XTHL' && pushed === 0) || family === 'SPHL' || opcode === LXI_SP;
      if (alias || TESTS_PARITY.test(mnemonic)) continue;
      comesBack ||= (family === 'RET' || family === 'Rcc') && pushed === 0;

      const target = family === 'RST' ? opcode & 0x38 : operandOf(peek, address);
      let goesOn = !['JMP', 'RET', 'PCHL', 'HLT'].includes(family);
      if (family === 'JMP' || family === 'Jcc') paths.push({ address: target, from: address, pushed });
      else if (family === 'RST' || isTransfer(opcode)) goesOn = follow({ address: target, from: address }, calls + 1);
      // A jump on one condition and then on its opposite never falls through.
      if (family === 'Jcc' && from === address - length && peek(from) === (opcode ^ OPPOSITE_CONDITION)) goesOn = false;
      if (goesOn) paths.push({ address: (address + length) & 0xffff, from: address, pushed });
    }
    returns.set(start.address, comesBack && !meddles);
    return comesBack && !meddles;
  }

  follow({ address: entry }, 0);
  return [...steps.values()];
}
