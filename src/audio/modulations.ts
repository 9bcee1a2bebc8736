/** How bits become sound. All send a 0 start bit, eight bits from the lowest, and at least one stop bit of 1. */
export interface Modulation {
  name: string;
  baud: number;
  /** The tone for 1, which is also that of an idle line. */
  markHz: number;
  spaceHz: number;
}

export const ACR: Modulation = { name: '88-ACR', baud: 300, markHz: 2400, spaceHz: 1850 };

export const MODULATIONS: Modulation[] = [
  ACR,
  { name: 'early 88-ACR', baud: 300, markHz: 2225, spaceHz: 2025 },
  { name: 'Kansas City', baud: 300, markHz: 2400, spaceHz: 1200 },
  { name: 'CUTS', baud: 1200, markHz: 1200, spaceHz: 600 },
];

/** With less than a cycle to a bit, it is read by timing its edges and not by its pitch. */
export const isReadByEdges = ({ spaceHz, baud }: Modulation): boolean => spaceHz < baud;

export const FRAME_BITS = 10;

/** The bit on the line at one place in a byte's frame. */
export const frameBit = (byte: number, place: number): number => ((0x200 | (byte << 1)) >> place) & 1;
