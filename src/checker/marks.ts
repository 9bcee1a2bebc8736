// What is known about each byte besides its value: which bits cannot be trusted, and where they came from.

/** The doubtful bits are the low byte. Above them is their origin. */
export type Mark = number;

export const SET: Mark = 0;

/** Registers go by their numbers in an opcode. The carry is apart, since it is often set without the other flags. */
export const SLOT = { b: 0, c: 1, d: 2, e: 3, h: 4, l: 5, f: 6, a: 7, carry: 8, sp: 9 } as const;
export const SLOT_COUNT = 10;

const IN_REGISTER = 1 << 24;
const SPOILT = 1 << 25;

export const bitsOf = (mark: Mark): number => mark & 0xff;
export const withBits = (mark: Mark, bits: number): Mark => (bits & 0xff ? (mark & ~0xff) | (bits & 0xff) : SET);
export const only = (mark: Mark, bits: number): Mark => withBits(mark, mark & bits);
/** A value made from two keeps the origin of the first that has one. */
export const either = (one: Mark, other: Mark): Mark => (one ? one | bitsOf(other) : other);
/** A doubt spreads upwards through a sum, with the carries. */
export const smeared = (mark: Mark): Mark => withBits(mark, mark | -bitsOf(mark));
export const originOf = (mark: Mark): number => mark >> 8;
export const sameOrigin = (one: Mark, other: Mark): boolean =>
  one !== SET && other !== SET && originOf(one) === originOf(other);

export const unsetMemory = (address: number): Mark => (address << 8) | 0xff;
export const unsetRegister = (slot: number, bits: number): Mark => IN_REGISTER | (slot << 8) | bits;
export const spoiltBy = (handler: number, slot: number, bits: number): Mark =>
  SPOILT | IN_REGISTER | (handler << 16) | (slot << 8) | bits;

export const isSpoilt = (mark: Mark): boolean => (mark & SPOILT) !== 0;
export const isFromRegister = (mark: Mark): boolean => (mark & IN_REGISTER) !== 0;
export const originAddress = (mark: Mark): number => (mark >> 8) & 0xffff;
export const originSlot = (mark: Mark): number => (mark >> 8) & 0xff;
/** A handler is known by its restart address, which fits in a byte. */
export const originHandler = (mark: Mark): number => (mark >> 16) & 0xff;
