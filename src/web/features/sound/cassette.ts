import { ACR_BYTES_PER_SECOND, Modulator } from '../../../audio/modulate.ts';
import { onFrame, readerTape } from '../../state/connection.ts';
import { soundStream } from '../../ui/sound-stream.ts';

const SAMPLE_HZ = 48_000;
/** The tones are piercing. */
const VOLUME = 0.06;
/** More than this in one frame is winding, or a clock too fast to listen to. */
const MOST_BYTES = ACR_BYTES_PER_SECOND / 3;

/** Plays each byte as the cassette board takes it, while a tape is read at its true speed. */
export function playCassetteTones(): void {
  const modulator = new Modulator(SAMPLE_HZ);
  const play = soundStream(SAMPLE_HZ, VOLUME);
  let from = Number.NaN;
  onFrame(({ view: { reader }, readerTape: newTape }) => {
    const { board, realTime, moving, position } = reader;
    if (board === 'acr' && realTime && moving && !newTape && position > from && position - from <= MOST_BYTES)
      play(modulator.bytes(readerTape.peek().subarray(from, position)));
    from = position;
  });
}
