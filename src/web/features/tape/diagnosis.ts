import { readerChosenBy } from '../../../formats/bootstrap.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import type { HandLoad } from '../../state/hand-load.ts';
import type { MachineView } from '../../worker/view.ts';

/** Where the 2SIO's bootstrap sets the stop bits; one is as good as two. */
const STOP_BITS = { offset: 5, two: 0x11, one: 0x15 };

export function switchesText(sense: number): string {
  const raised = [15, 14, 13, 12, 11, 10, 9, 8].filter((bit) => (sense >> (bit - 8)) & 1).map((bit) => `A${bit}`);
  return raised.length > 0 ? `${raised.join(' and ')} up, and the rest of A15 to A8 down` : 'A15 to A8 all down';
}

export function isRight(bootstrap: Uint8Array, offset: number, byte: number): boolean {
  return (
    byte === bootstrap[offset] ||
    (offset === STOP_BITS.offset && bootstrap[offset] === STOP_BITS.two && byte === STOP_BITS.one)
  );
}

/** Why a load by hand is going wrong, once the user has set it going; nothing if all is well. */
export function diagnose(
  { program: { tape }, plan, woundTo }: HandLoad,
  { panel, reader }: Pick<MachineView, 'panel' | 'reader'>,
  ram: Uint8Array,
  radix: Radix = 'octal',
): string | undefined {
  const loader = tape?.loader;
  if (!loader || !(panel.running || reader.running)) return undefined;
  const loaderEnd = loader.offset + loader.length;
  if (woundTo < loader.leaderOffset || woundTo > loader.offset) {
    return 'The tape was not on its leader when it started, so the bootstrap took other bytes for the loader. Rewind it, then STOP, RESET and RUN.';
  }
  // Once the records are coming in, they may overwrite the bootstrap, and the loader has read the switches.
  if (reader.position > loaderEnd + 1) return undefined;
  const bootstrap = plan.segments[0].bytes;
  const wrong = bootstrap.findIndex((_, offset) => !isRight(bootstrap, offset, ram[offset]));
  if (wrong >= 0) {
    const [at, found, wanted] = [
      addressText(wrong, radix),
      byteText(ram[wrong], radix),
      byteText(bootstrap[wrong], radix),
    ];
    return `The bootstrap has ${found} at ${at}, where it needs ${wanted}. STOP, EXAMINE that address and DEPOSIT ${wanted}; then rewind, RESET and RUN.`;
  }
  const chosen = readerChosenBy(loader, panel.toggles >> 8) ?? 'a board that is not fitted';
  if (!loader.ignoresSwitches && chosen !== reader.board) {
    const board = chosen.includes(' ') ? chosen : `the 88-${chosen.toUpperCase()}`;
    return `The sense switches tell the loader to read from ${board}, but the tape is on the 88-${reader.board.toUpperCase()}. Set ${switchesText(plan.sense ?? 0)}; then rewind, RESET and RUN.`;
  }
  return undefined;
}
