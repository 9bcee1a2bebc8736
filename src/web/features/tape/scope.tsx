import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Modulator } from '../../../audio/modulate.ts';
import { ACR, FRAME_BITS, frameBit } from '../../../audio/modulations.ts';
import { byteText } from '../../../support/numbers.ts';
import { preferences } from '../../state/preferences.ts';

const BIT_SAMPLES = 80;
const PLACES = Array.from({ length: FRAME_BITS }, (_, place) => place);
const WORDS: Record<number, string> = { 0: 'start', [FRAME_BITS - 1]: 'stop' };

/** The very wave that would be recorded, as a path for each bit. */
function tracesOf(byte: number | undefined): string[] {
  const modulator = new Modulator(BIT_SAMPLES * ACR.baud);
  const wave = byte === undefined ? modulator.idle(FRAME_BITS / ACR.baud) : modulator.bytes(Uint8Array.of(byte));
  return PLACES.map((place) => {
    const from = place * BIT_SAMPLES;
    const points = Array.from(wave.subarray(from, from + BIT_SAMPLES + 1), (y, x) => `${from + x} ${y.toFixed(2)}`);
    return `M${points.join(' ')}`;
  });
}

/** One byte's worth of the signal, with the bits that it stands for. */
export function Scope({ byte }: { byte?: number }): JSX.Element {
  const traces = useMemo(() => tracesOf(byte), [byte]);
  const bitAt = (place: number): number => (byte === undefined ? 1 : frameBit(byte, place));
  const toneAt = (place: number): string => (bitAt(place) ? 'mark' : 'space');
  const character = byte !== undefined && byte > 0x20 && byte < 0x7f ? ` “${String.fromCharCode(byte)}”` : '';
  return (
    <div class="scope">
      <div class="scope-key">
        <b>{byte === undefined ? 'idle' : byteText(byte, preferences.value.radix) + character}</b>
        <span class="mark">1 = {ACR.markHz} Hz</span>
        <span class="space">0 = {ACR.spaceHz} Hz</span>
      </div>
      <svg viewBox={`0 -1.25 ${FRAME_BITS * BIT_SAMPLES} 2.5`} preserveAspectRatio="none" aria-hidden="true">
        {PLACES.map((place) => (
          <path key={place} class={toneAt(place)} d={traces[place]} />
        ))}
      </svg>
      <div class="scope-bits">
        {PLACES.map((place) => (
          <span key={place} class={toneAt(place)}>
            {byte !== undefined && WORDS[place] && <span class="scope-word">{WORDS[place]}</span>}
            <span>{bitAt(place)}</span>
          </span>
        ))}
      </div>
    </div>
  );
}
