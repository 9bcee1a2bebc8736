// A worker that decodes one recording, and is then let go.

import { decodeSound } from '../../audio/decode.ts';
import { CompressedSound } from '../../audio/read-wav.ts';
import type { Recording } from '../../audio/recording.ts';
import { soundOf } from '../../audio/sound.ts';
import { decodeWav } from '../../formats/cassette.ts';
import { InputError } from '../../support/input-error.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A WAV file, or sound that the browser has unpacked. */
export type ToListener = Blob | { channels: Float32Array[]; sampleHz: number };

export type FromListener =
  | { type: 'progress'; share: number }
  | { type: 'heard'; recording: Recording }
  | { type: 'compressed' }
  | { type: 'refused'; message: string };

const PROGRESS_STEP = 0.01;
/** Each read is a round trip to another process, so they are few and large. */
const SLICE_BYTES = 4 * 2 ** 20;

const post = (message: FromListener): void => postMessage(message);

function readerOf(file: Blob): (offset: number, length: number) => Uint8Array {
  let [start, slice] = [0, new Uint8Array(0)];
  return (offset, length) => {
    if (offset < start || Math.min(file.size, offset + length) > start + slice.length) {
      const part = file.slice(offset, offset + Math.max(length, SLICE_BYTES));
      [start, slice] = [offset, new Uint8Array(new FileReaderSync().readAsArrayBuffer(part))];
    }
    return slice.subarray(offset - start, offset - start + length);
  };
}

function decode(sound: ToListener): Recording {
  let told = 0;
  const onProgress = (share: number): void => {
    if (share < told + PROGRESS_STEP) return;
    told = share;
    post({ type: 'progress', share });
  };
  if (sound instanceof Blob) return decodeWav({ size: sound.size, read: readerOf(sound) }, onProgress);
  return decodeSound(soundOf(sound.channels, sound.sampleHz), onProgress);
}

addEventListener('message', ({ data }: MessageEvent<ToListener>) => {
  try {
    post({ type: 'heard', recording: decode(data) });
  } catch (error) {
    if (error instanceof CompressedSound) post({ type: 'compressed' });
    else if (error instanceof InputError) post({ type: 'refused', message: error.message });
    else if (error instanceof DOMException) post({ type: 'refused', message: 'the browser could not read it all' });
    else throw error;
  }
});
