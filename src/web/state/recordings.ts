// Hearing a recording without holding up the page.

import { signal } from '@preact/signals';
import { CompressedSound } from '../../audio/read-wav.ts';
import type { Recording } from '../../audio/recording.ts';
import { isOtherSound, isWav, SIGNATURE_BYTES } from '../../audio/signatures.ts';
import { checkDuration } from '../../audio/sound.ts';
import { fileOfRecording, heard } from '../../formats/cassette.ts';
import { checkFileSize } from '../../formats/file-size.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { InputError, naming } from '../../support/input-error.ts';
import type { FromListener, ToListener } from '../worker/listener.ts';
import { listening } from './listening.ts';
import { Cancelled, dismiss, notify } from './notices.ts';

/** The browser unpacks such a file whole, at about 20 MB a minute. */
const LONGEST_COMPRESSED_MINUTES = 32;
const LARGEST_COMPRESSED_BYTES = 256 * 2 ** 20;
/** Enough for the tones, and a quarter of a CD's memory. */
const UNPACKED_HZ = 12_000;
const METADATA_MS = 2000;
/** A WAV this short is heard in less time than a worker takes to start. */
const SHORT_WAV_BYTES = 2 ** 20;

/** Without unpacking it. Not a number, if the browser cannot say. */
function secondsOf(file: Blob): Promise<number> {
  const player = new Audio();
  const url = URL.createObjectURL(file);
  return new Promise<number>((resolve) => {
    player.onloadedmetadata = player.onerror = () => resolve(player.duration);
    setTimeout(resolve, METADATA_MS, Number.NaN);
    Object.assign(player, { preload: 'metadata', src: url });
  }).finally(() => URL.revokeObjectURL(url));
}

async function unpack(file: Blob): Promise<ToListener> {
  checkFileSize(file.size, LARGEST_COMPRESSED_BYTES);
  const seconds = await secondsOf(file);
  if (Number.isFinite(seconds)) checkDuration(seconds, LONGEST_COMPRESSED_MINUTES);
  try {
    const sound = await new OfflineAudioContext(1, 1, UNPACKED_HZ).decodeAudioData(await file.arrayBuffer());
    const channels = Array.from({ length: sound.numberOfChannels }, (_, channel) => sound.getChannelData(channel));
    return { channels, sampleHz: sound.sampleRate };
  } catch {
    throw new InputError('this browser cannot unpack its sound; it may be damaged, or need converting to a plain WAV');
  }
}

/** Nothing, if it is a WAV that needs unpacking. */
function listen(
  sound: ToListener,
  stop: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Recording | undefined> {
  stop.throwIfAborted();
  const worker = new Worker(new URL('../worker/listener.ts', import.meta.url), { type: 'module' });
  stop.addEventListener('abort', () => worker.terminate());
  return new Promise<Recording | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<FromListener>) => {
      if (data.type === 'progress') onProgress(data.share);
      else if (data.type === 'refused') reject(new InputError(data.message));
      else resolve(data.type === 'heard' ? data.recording : undefined);
    };
    worker.onerror = () => reject(new InputError('the decoder could not be run; reload the page, and try again'));
    worker.postMessage(sound, sound instanceof Blob ? [] : sound.channels.map(({ buffer }) => buffer));
  }).finally(() => worker.terminate());
}

/** Any sound file, as the bytes that are heard in it. Throws `Cancelled` if the user thinks better of it. */
export async function hear(name: string, file: Blob): Promise<InputFile> {
  listening.peek()?.abort();
  const controller = new AbortController();
  listening.value = controller;
  const progress = signal<number | undefined>(undefined);
  const cancel = { text: 'Cancel', run: () => controller.abort() };
  notify({ topic: 'listening', tone: 'news', text: `Listening to ${name}…`, progress, actions: [cancel] });
  const decode = (sound: ToListener): Promise<Recording | undefined> =>
    listen(sound, controller.signal, (share) => (progress.value = share));
  const work = async (): Promise<Recording | undefined> => {
    const head = new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer());
    return (isWav(head) && (await decode(file))) || decode(await unpack(file));
  };
  const cancelled = new Promise<never>((_, reject) => (controller.signal.onabort = () => reject(new Cancelled())));
  try {
    return fileOfRecording(name, (await Promise.race([work(), cancelled])) as Recording);
  } catch (error) {
    return naming(name, () => {
      throw error;
    });
  } finally {
    if (listening.peek() === controller) dismiss('listening');
  }
}

async function hearIfSound(file: InputFile): Promise<InputFile> {
  const { name, bytes, recording } = file;
  if (recording || bytes.length === 0 || !(isWav(bytes) || isOtherSound(name, bytes))) return file;
  try {
    if (isWav(bytes) && bytes.length < SHORT_WAV_BYTES) return heard(file);
  } catch (error) {
    if (!(error instanceof CompressedSound)) throw error;
  }
  return hear(name, new Blob([bytes as Uint8Array<ArrayBuffer>]));
}

/** For files that are in memory already, as an archive's are. Those that are not sound are left as they are. */
export async function hearAll(files: InputFile[]): Promise<InputFile[]> {
  const results: InputFile[] = [];
  for (const file of files) results.push(await hearIfSound(file));
  return results;
}
