// Three boards sat at port 0, with their status bits in different places. Which one a program was written for shows in
// the few instructions after its IN. Only tests that could never succeed on a revision 1 board are taken for another's.

export const STATUS_BITS = ['rev1', 'rev0', 'cromemco'] as const;
export type StatusBits = (typeof STATUS_BITS)[number];

const OP = { rrc: 0x0f, rar: 0x1f, rlc: 0x07, ral: 0x17, addA: 0x87, cma: 0x2f, ani: 0xe6, oraA: 0xb7, anaA: 0xa7 };
const [ZERO, CARRY, SIGN] = [0, 1, 3];
const LONGEST_TEST = 8;
/** How far before its IN a waiting loop may begin. */
const LONGEST_LOOP_BYTES = 8;
const BY_MASK: Record<number, StatusBits> = { 1: 'rev1', 2: 'rev0', 32: 'rev0', 64: 'cromemco' };
const TOP_BIT = 0x80;

const rotateLeft = (mask: number, places: number): number => ((mask * 0x101) >> (8 - (places & 7))) & 0xff;

/** NOP, which authors left for owners to patch, and MOV from A. */
const leavesTestAlone = (opcode: number): boolean => opcode === 0 || (opcode & 0xc7) === 0x47;

/** `next` is the address after the IN. */
export function statusBitsTested(peek: (address: number) => number, next: number): StatusBits | undefined {
  /** For each flag, by its place in a condition, the status bits that it now depends on. */
  const masks = [0, 0, 0, 0];
  let turned = 0;
  let inverted = false;
  for (let at = next; at < next + LONGEST_TEST; at++) {
    const opcode = peek(at & 0xffff);
    if (opcode === OP.rrc || opcode === OP.rar) masks[CARRY] = rotateLeft(1, turned++);
    else if (opcode === OP.rlc || opcode === OP.ral || opcode === OP.addA) {
      masks[CARRY] = rotateLeft(TOP_BIT, turned--);
      if (opcode === OP.addA) masks[SIGN] = rotateLeft(TOP_BIT, turned);
    } else if (opcode === OP.oraA || opcode === OP.anaA) masks[SIGN] = rotateLeft(TOP_BIT, turned);
    else if (opcode === OP.ani) masks[ZERO] = rotateLeft(peek(++at & 0xffff), turned);
    else if (opcode === OP.cma) inverted = !inverted;
    else if (!leavesTestAlone(opcode)) {
      const isConditional = opcode >= 0xc0 && [0, 2, 4].includes(opcode & 7);
      const flag = isConditional ? (opcode >> 4) & 3 : ZERO;
      const mask = masks[flag] || masks[ZERO];
      if (mask !== TOP_BIT) return BY_MASK[mask];
      // Two boards have room to send in the top bit, the other way up, so it is the way that the loop waits that tells.
      const back = next - (peek((at + 1) & 0xffff) | (peek((at + 2) & 0xffff) << 8));
      if ((opcode & 0xc7) !== 0xc2 || back < 2 || back > LONGEST_LOOP_BYTES) return undefined;
      const waitsWhileSet = ((opcode & 8) !== 0) !== (flag === ZERO);
      return waitsWhileSet !== inverted ? 'rev1' : 'cromemco';
    }
  }
  return undefined;
}
