import { effect } from '@preact/signals';
import { RADIO_SAMPLE_HZ } from '../../../machine/radio.ts';
import { onFrame } from '../../state/connection.ts';
import { dismiss, notify } from '../../state/notices.ts';
import { radioOn } from '../../state/radio.ts';
import { forDevice } from '../../ui/device.ts';
import { soundStream } from '../../ui/sound-stream.ts';
import { soundAllowed } from '../../ui/sounds.ts';

const VOLUME = 0.35;

const play = soundStream(RADIO_SAMPLE_HZ, VOLUME);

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
