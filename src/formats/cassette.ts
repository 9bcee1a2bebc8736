// A recording as a file of bytes, and what to say about it.

import { decodeSound } from '../audio/decode.ts';
import { type ByteSource, readWav, sourceOf } from '../audio/read-wav.ts';
import type { Damage, Recording } from '../audio/recording.ts';
import { isWav } from '../audio/signatures.ts';
import { clockText } from '../audio/sound.ts';
import { InputError, naming } from '../support/input-error.ts';
import { counted } from '../support/numbers.ts';
import { warningsAbout } from './decoded.ts';
import { checkFileSize, LARGEST_WAV_BYTES } from './file-size.ts';
import type { InputFile } from './recognise.ts';

const MOST_LISTED_DAMAGE = 5;

export function decodeWav(source: ByteSource, onProgress?: (share: number) => void): Recording {
  checkFileSize(source.size, LARGEST_WAV_BYTES);
  return decodeSound(readWav(source), onProgress);
}

export const fileOfRecording = (name: string, recording: Recording): InputFile => ({
  name,
  bytes: recording.bytes,
  recording,
});

/** A WAV as the bytes that can be heard in it. Any other file is given back as it is. */
export function heard(file: InputFile): InputFile {
  const { name, bytes, recording } = file;
  if (recording || !isWav(bytes)) return file;
  return naming(name, () => fileOfRecording(name, decodeWav(sourceOf(bytes))));
}

function describeDamage({ kind, from, to, offset }: Damage): string {
  const when = to - from < 1 ? `at ${clockText(from)}` : `from ${clockText(from)} to ${clockText(to)}`;
  return `the signal ${kind === 'dropout' ? 'drops out' : 'is garbled'} ${when}, at offset ${offset}`;
}

/** Where the sound itself is at fault. Bytes may be wrong or missing there. */
export function damageWarnings({ name, recording }: InputFile): string[] {
  const { damage = [] } = recording ?? {};
  const rest = damage.slice(MOST_LISTED_DAMAGE);
  const more = rest.slice(-1).map(({ to }) => `and in ${counted(rest.length, 'more place')}, up to ${clockText(to)}`);
  return warningsAbout(name, [...damage.slice(0, MOST_LISTED_DAMAGE).map(describeDamage), ...more]);
}

/** Follows each offset in a message with its time, if the file was a recording. */
export function withTimes(message: string, { recording }: InputFile): string {
  if (!recording) return message;
  const { times } = recording;
  return message.replace(/\boffset (\d+)/g, (place, offset) => {
    return `${place} (${clockText(times[Math.min(Number(offset), times.length - 1)])} into the recording)`;
  });
}

/** Runs `work` on a tape's bytes, so that a complaint about them says where to listen. */
export function timing<Result>(file: InputFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError)
      error.message = [withTimes(error.message, file), ...damageWarnings(file)].join('\n');
    throw error;
  }
}

/** A line for the whole, and one for each stretch of bytes and each fault. */
export function reportOnRecording({ bytes, seconds, passages, damage }: Recording): string {
  const stretches = passages.map(({ modulation, speed, from, offset, length }) => {
    const percent = Math.round(100 * (speed - 1));
    const pace = percent === 0 ? '' : `, ${Math.abs(percent)}% ${percent < 0 ? 'slow' : 'fast'}`;
    return `From ${clockText(from)}: ${counted(length, 'byte')} at offset ${offset}, ${modulation}${pace}`;
  });
  const faults = damage.length > 0 ? damage.map(describeDamage) : ['none heard'];
  const whole = `Recording: ${clockText(seconds)} long, ${counted(bytes.length, 'byte')}`;
  return `${[whole, ...stretches, ...faults.map((fault) => `Damage: ${fault}`)].join('\n')}\n`;
}
