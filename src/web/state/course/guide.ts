// Works out, from the machine alone, the next thing to do on the panel. So it follows whatever the user really does.
import { CYCLE } from '../../../cpu/state.ts';
import type { Control } from '../../../machine/controls.ts';
import type { Segment } from '../../../machine/memory.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import type { MachineView } from '../../worker/view.ts';

export interface Seen {
  view: MachineView;
  ram: Uint8Array;
  radix: Radix;
}

export interface Step {
  say: string;
  /** What has gone wrong, if something has. */
  slip?: string;
  /** The toggles under `mask` must be set to `value` first. */
  toggles?: { value: number; mask: number };
  /** Their number, as it could be typed instead. */
  typed?: string;
  control?: Control;
  /** STOP must be held while the control is pressed. */
  holdingStop?: boolean;
  /** The address that is being filled. */
  filling?: number;
}

export interface Listing {
  segments: Segment[];
  start: number;
  sense?: number;
}

function raised(value: number, bits: number): string {
  const names = Array.from({ length: bits }, (_, index) => bits - 1 - index).flatMap((bit) =>
    (value >> bit) & 1 ? bit : [],
  );
  return names.length > 0 ? `${names.join(', ').replace(/, (\d+)$/, ' and $1')} up` : 'all down';
}

/** What memory holds before a byte is toggled in. It is never the byte itself, so that every one must be deposited. */
export const junkFor = (byte: number): number => (byte === 0o377 ? 0o125 : 0o377);

export function examineStep(address: number, radix: Radix = 'octal'): Step {
  return {
    say: `Set the toggles to ${addressText(address, radix)} (${raised(address, 16)}), then press EXAMINE.`,
    toggles: { value: address, mask: 0xffff },
    typed: addressText(address, radix),
    control: 'examine',
  };
}

export function depositStep(byte: number, next: boolean, radix: Radix = 'octal'): Step {
  return {
    say: `Set toggles 7 to 0 to ${byteText(byte, radix)} (${raised(byte, 8)}), then press ${next ? 'DEPOSIT NEXT' : 'DEPOSIT'}.`,
    toggles: { value: byte, mask: 0xff },
    typed: byteText(byte, radix),
    control: next ? 'depositNext' : 'deposit',
  };
}

/** What must be put right before EXAMINE and DEPOSIT will work; nothing, if they will. */
export function readyStep({ panel, cpu, lamps, activity }: MachineView): Step | undefined {
  if (!panel.power) return { say: 'Flip the power switch down to ON.' };
  if (panel.running && cpu.status === CYCLE.halt && activity !== 'working') {
    return {
      say: 'The CPU is halted, where STOP cannot reach it. Shift-click STOP to hold it, then press RESET.',
      control: 'reset',
      holdingStop: true,
    };
  }
  if (panel.running)
    return { say: 'Press STOP. The other switches do nothing while the machine runs.', control: 'stop' };
  if (cpu.status !== CYCLE.fetch)
    return { say: 'The CPU is in the middle of an instruction. Press RESET.', control: 'reset' };
  return lamps.prot ? { say: 'This memory is locked. Press UNPROTECT.', control: 'unprotect' } : undefined;
}

function explainSlip(
  address: number,
  found: number,
  wanted: number,
  following: number | undefined,
  radix: Radix,
): string | undefined {
  if (found === junkFor(wanted)) return undefined;
  const holds = `Address ${addressText(address, radix)} holds ${byteText(found, radix)}, and should hold ${byteText(wanted, radix)}`;
  if (found === following)
    return `${holds}. That is the next byte: DEPOSIT stores in place, and DEPOSIT NEXT moves on first.`;
  const bits = [7, 6, 5, 4, 3, 2, 1, 0].filter((bit) => ((found ^ wanted) >> bit) & 1);
  return `${holds}: toggle ${bits.map((bit) => `${bit} should be ${(wanted >> bit) & 1 ? 'up' : 'down'}`).join(', and ')}.`;
}

function fillStep({ segments }: Listing, { view, ram, radix }: Seen): Step | undefined {
  const here = view.cpu.address;
  for (const { address: first, bytes } of segments) {
    const offset = bytes.findIndex((byte, index) => ram[first + index] !== byte);
    if (offset < 0) continue;
    const filling = first + offset;
    const slip = explainSlip(filling, ram[filling], bytes[offset], bytes[offset + 1], radix);
    if (here === filling || here === filling - 1)
      return { ...depositStep(bytes[offset], here !== filling, radix), slip, filling };
    const skipped =
      here === filling + 1
        ? `The panel has moved on to ${addressText(here, radix)}, but ${addressText(filling, radix)} is still to be filled.`
        : undefined;
    return { ...examineStep(filling, radix), slip: slip ?? skipped, filling };
  }
  return undefined;
}

/** The next step in toggling a program in and setting it going. The last is always RUN. */
export function nextStep(listing: Listing, seen: Seen): Step {
  const { start, sense = 0 } = listing;
  const { radix } = seen;
  const step = readyStep(seen.view) ?? fillStep(listing, seen);
  if (step) return step;
  if (seen.view.cpu.address !== start)
    return start === 0
      ? { say: 'Every byte is in. Press RESET to go back to address 0.', control: 'reset' }
      : examineStep(start, radix);
  const senseWrong = seen.view.panel.toggles >> 8 !== sense;
  return {
    say: senseWrong
      ? `Set toggles 15 to 8 to ${byteText(sense, radix)} (${raised(sense << 8, 16)}), then press RUN.`
      : 'Press RUN.',
    toggles: { value: sense << 8, mask: 0xff00 },
    control: 'run',
  };
}
