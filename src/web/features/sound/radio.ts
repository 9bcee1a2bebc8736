import { effect } from '@preact/signals';
import { RADIO_SAMPLE_HZ } from '../../../machine/radio.ts';
import { onFrame } from '../../state/connection.ts';
import { dismiss, notify } from '../../state/notices.ts';
import { radioOn } from '../../state/radio.ts';
import { forDevice } from '../../ui/device.ts';
import { audioOutput, soundAllowed } from '../../ui/sounds.ts';

/** Enough sound in hand to ride out a late frame, and the most that is let pile up. */
const LEAD_SECONDS = 0.08;
const LONGEST_LAG_SECONDS = 0.4;
const VOLUME = 0.35;

let queuedUntil = 0;

function play(samples: Float32Array): void {
  const output = audioOutput();
  if (!output || samples.length === 0) return;
  const { context } = output;
  if (queuedUntil > context.currentTime + LONGEST_LAG_SECONDS) return;
  if (queuedUntil < context.currentTime) queuedUntil = context.currentTime + LEAD_SECONDS;
  // Pieces that the browser resamples one by one click where they meet, so they are made at its own rate.
  const stretch = context.sampleRate / RADIO_SAMPLE_HZ;
  const buffer = context.createBuffer(1, Math.round(samples.length * stretch), context.sampleRate);
  const channel = buffer.getChannelData(0);
  for (let index = 0; index < channel.length; index++) {
    const at = Math.floor(index / stretch);
    const [here, next = here] = samples.subarray(at, at + 2);
    channel[index] = VOLUME * (here + (next - here) * (index / stretch - at));
  }
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(output);
  source.start(Math.round(queuedUntil * context.sampleRate) / context.sampleRate);
  queuedUntil += buffer.duration;
}

export function connectRadio(): void {
  effect(() => {
    if (radioOn.value && !soundAllowed.value)
      notify({
        topic: 'sound',
        tone: 'warning',
        text: forDevice('Sound is waiting for a click: the browser plays nothing until then.'),
      });
    else dismiss('sound');
  });
  onFrame(({ radio }) => radio && play(radio));
}
