// A binary does not say where it belongs, but its jumps and calls do: there, they land on its own instructions.
import { OPCODES } from '../cpu/opcodes.ts';
import { MEMORY_BYTES } from '../machine/constants.ts';
import type { Segment } from '../machine/memory.ts';
import { hex, hexAddress } from '../support/numbers.ts';
import { isTransfer, operandOf, peekInto } from './code.ts';
import type { Diagnosis } from './diagnosis.ts';
import type { Rehearsal } from './rehearsal.ts';

const PAGE_BYTES = 256;
const CPM = { call: 5, program: 0x100 };
/** Enough to judge by, and a bound on the work. */
const MOST_TARGETS = 400;
const LEAST_SHARE = 0.6;
/** With fewer than this, the program must also be seen to go astray. */
const CONVINCING_TARGETS = 8;
/** A program that writes this much before it goes wrong may be moving itself to where it belongs. */
const MOVED_BYTES = 64;
const ENDS_A_RUN = ['JMP', 'RET', 'PCHL'];

interface Sweep {
  /** For each offset, 0 inside an instruction, 1 at its start, and 2 where only a jump could lead. */
  starts: Uint8Array;
  targets: number[];
  callsCpm: boolean;
}

function sweep(bytes: Uint8Array): Sweep {
  const starts = new Uint8Array(bytes.length);
  const targets = new Set<number>();
  for (let at = 0, afterEnd = false; at < bytes.length; at += OPCODES[bytes[at]].length) {
    const { mnemonic, alias } = OPCODES[bytes[at]];
    starts[at] = afterEnd ? 2 : 1;
    afterEnd = ENDS_A_RUN.includes(mnemonic);
    if (!alias && isTransfer(bytes[at]) && at + 2 < bytes.length) targets.add(operandOf(peekInto(bytes), at));
  }
  const callsCpm = targets.delete(CPM.call);
  return { starts, targets: [...targets].slice(0, MOST_TARGETS), callsCpm };
}

/** How many targets land on an instruction with the bytes at `base`, and how many where only a jump could lead. */
function fitAt({ starts, targets }: Sweep, base: number): { base: number; hits: number; heads: number } {
  const landings = targets.filter((target) => target >= base && starts[target - base] > 0);
  return { base, hits: landings.length, heads: landings.filter((target) => starts[target - base] > 1).length };
}

export function findMisplaced({ address, bytes }: Segment, rehearsal: Rehearsal): Diagnosis | undefined {
  const { strayed, written, steps } = rehearsal;
  const swept = sweep(bytes);
  const { targets } = swept;
  const here = fitAt(swept, address);
  const pages = Math.floor((MEMORY_BYTES - bytes.length) / PAGE_BYTES) + 1;
  const { base, hits, heads } = Array.from({ length: pages }, (_, page) => fitAt(swept, page * PAGE_BYTES)).reduce(
    (best, fit) => (fit.hits + fit.heads > best.hits + best.heads ? fit : best),
    here,
  );
  // In a long program any address is as likely as not to be an instruction's, so only the heads tell.
  const isFarBetter = hits > 3 * here.hits || (heads >= CONVINCING_TARGETS && heads > 3 * here.heads);
  if (!isFarBetter || hits < LEAST_SHARE * targets.length) return undefined;
  const strayedThere = strayed !== undefined && swept.starts[strayed.address - base] > 0;
  // A lone jump to the start of a page is a jump to some other program.
  if (hits < CONVINCING_TARGETS && (!strayedThere || (hits === 1 && strayed.address === base))) return undefined;
  const movesItself = written.size >= MOVED_BYTES || steps.some((step) => written.has(step.address));
  if (movesItself && !strayedThere && hits > 3 * here.hits) return undefined;

  const evidence = `${hits} of the ${targets.length} places that it jumps to or calls would be its own instructions there`;
  const cause = `it seems built for ${hexAddress(base)}, but is loaded at ${hexAddress(address)}: ${hits > 1 ? evidence : 'its only jump leads there'}`;
  if (base === CPM.program && swept.callsCpm) {
    const rename = 'It calls CP/M, so give it a name that ends in .com';
    return { kind: 'address', cause, remedy: { command: rename, page: rename } };
  }
  const remedy = { command: `Run it with --load 0x${hex(base, 4)}`, page: 'Load it there instead' };
  return { kind: 'address', cause, remedy, loadAt: base };
}
