// Playing a tape out of the headphone socket, for a real Altair to load.

import { signal } from '@preact/signals';
import { writeCassetteWav } from '../../../audio/write-wav.ts';
import { withExtension } from '../../../formats/recognise.ts';
import { InputError, naming } from '../../../support/input-error.ts';
import { dismiss } from '../../state/notices.ts';
import { deck } from '../../state/tapes.ts';
import { download } from '../../ui/download.ts';
import { hush } from '../../ui/sounds.ts';

const TICK_MS = 33;

export interface Aloud {
  name: string;
  bytes: Uint8Array;
  seconds: number;
}

export const aloud = signal<Aloud | undefined>(undefined);

let finish: (() => void) | undefined;

const soundOfTape = (name: string, bytes: Uint8Array): Uint8Array => naming(name, () => writeCassetteWav(bytes));

export const downloadSound = (name: string, bytes: Uint8Array): void =>
  download(withExtension(name, 'wav'), soundOfTape(name, bytes));

export const stopAloud = (): void => finish?.();

/** A player of its own keeps perfect time in a busy or hidden tab, and the page's volume cannot spoil its level. */
export async function playAloud(name: string, bytes: Uint8Array): Promise<void> {
  const wav = soundOfTape(name, bytes) as Uint8Array<ArrayBuffer>;
  stopAloud();
  const player = new Audio(URL.createObjectURL(new Blob([wav], { type: 'audio/wav' })));
  const show = (): void => {
    aloud.value = { name, bytes, seconds: player.currentTime };
  };
  const ticker = setInterval(show, TICK_MS);
  const end = (): void => {
    if (finish !== end) return;
    finish = undefined;
    clearInterval(ticker);
    player.pause();
    URL.revokeObjectURL(player.src);
    hush(false);
    dismiss('aloud');
    aloud.value = undefined;
  };
  finish = player.onended = end;
  // A click or the fan would go down the same wire.
  hush(true);
  show();
  deck.value = 'cassette';
  try {
    await player.play();
  } catch {
    if (finish !== end) return;
    end();
    throw new InputError(`${name}: the browser would not play it; download the sound, and play that`);
  }
}
