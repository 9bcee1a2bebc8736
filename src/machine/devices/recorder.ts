import { concatBytes } from '../../support/bytes.ts';

const CHUNK_BYTES = 1024;
/** Where the tape runs out. */
export const LONGEST_RECORDING_BYTES = 1 << 20;

/** The tape punch, or the cassette recorder. Finished chunks never change, so snapshots share them. */
export interface RecorderState {
  on: boolean;
  chunks: Uint8Array[];
  latest: number[];
}

export const createRecorderState = (on: boolean): RecorderState => ({ on, chunks: [], latest: [] });

export const recordedLength = ({ chunks, latest }: RecorderState): number =>
  chunks.length * CHUNK_BYTES + latest.length;

export const recording = ({ chunks, latest }: RecorderState): Uint8Array => concatBytes([...chunks, latest]);

export function record(state: RecorderState, byte: number): void {
  if (!state.on || recordedLength(state) >= LONGEST_RECORDING_BYTES) return;
  if (state.latest.push(byte) === CHUNK_BYTES) state.chunks.push(Uint8Array.from(state.latest.splice(0)));
}
