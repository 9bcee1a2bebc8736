import { audioOutput } from './sounds.ts';

/** Enough sound in hand to ride out a late frame, and the most that is let pile up. */
const LEAD_SECONDS = 0.08;
const LONGEST_LAG_SECONDS = 0.4;

/** Gives a function that plays pieces of sound end to end, through Howler's master volume. */
export function soundStream(sampleHz: number, volume: number): (samples: Float32Array) => void {
  let queuedUntil = 0;
  return (samples) => {
    const output = audioOutput();
    if (!output || samples.length === 0) return;
    const { context } = output;
    if (queuedUntil > context.currentTime + LONGEST_LAG_SECONDS) return;
    if (queuedUntil < context.currentTime) queuedUntil = context.currentTime + LEAD_SECONDS;
    // Pieces that the browser resamples one by one click where they meet, so they are made at its own rate.
    const stretch = context.sampleRate / sampleHz;
    const buffer = context.createBuffer(1, Math.max(1, Math.round(samples.length * stretch)), context.sampleRate);
    const channel = buffer.getChannelData(0);
    for (let index = 0; index < channel.length; index++) {
      const at = Math.floor(index / stretch);
      const [here, next = here] = samples.subarray(at, at + 2);
      channel[index] = volume * (here + (next - here) * (index / stretch - at));
    }
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(output);
    source.start(Math.round(queuedUntil * context.sampleRate) / context.sampleRate);
    queuedUntil += buffer.duration;
  };
}
