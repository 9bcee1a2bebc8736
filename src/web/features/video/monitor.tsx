import { computed, effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CURSOR_BIT } from '../../../video/vdm-cells.ts';
import { onFrame } from '../../state/connection.ts';
import { monitorBoard, monitorShown, picture, terminalPreferred } from '../../state/monitor.ts';
import { prefersReducedMotion } from '../../ui/device.ts';
import { soundStream } from '../../ui/sound-stream.ts';
import { createStage } from '../../ui/stage.ts';
import { SPEAKER_SAMPLE_HZ } from '../../worker/speakers.ts';
import { connectGamepads } from './gamepads.ts';
import { connectJoystickKeys } from './joystick-keys.ts';
import { buildMonitorScene, type Showing } from './monitor-scene.ts';
import { SpokenPicture } from './spoken-picture.tsx';
import './video.css';

const BLINK_MS = 250;
const SPEAKER_VOLUME = 0.45;

const blinkOn = signal<boolean>(true);
const blinks = computed<boolean>(() => {
  const shown = picture.value;
  const hasCursor =
    shown?.board === 'vdm' && shown.cursor === 'blinking' && shown.bytes.some((byte) => byte & CURSOR_BIT);
  return hasCursor && monitorShown.value && !prefersReducedMotion.value;
});
const showing = computed<Showing>(() => ({
  board: monitorBoard.value ?? 'dazzler',
  picture: picture.value,
  blinkOn: !blinks.value || blinkOn.value,
}));

async function plugIn(host: HTMLElement): Promise<void> {
  connectJoystickKeys();
  connectGamepads();
  const play = soundStream(SPEAKER_SAMPLE_HZ, SPEAKER_VOLUME);
  onFrame(({ speakers }) => speakers && play(speakers));
  effect(() => {
    const timer = blinks.value ? setInterval(() => (blinkOn.value = !blinkOn.peek()), BLINK_MS) : undefined;
    return () => clearInterval(timer);
  });
  const stage = await createStage(host, (width, height) => buildMonitorScene(width, height, () => showing.peek()));
  showing.subscribe(stage.invalidate);
}

/** Once in the page it stays there. It has no keyboard of its own, so it hands the focus to the terminal's. */
export function Monitor({ onKeyboardWanted }: { onKeyboardWanted(): void }): JSX.Element {
  const host = useRef<HTMLElement>(null);
  useEffect(() => void plugIn(host.current as HTMLElement), []);
  const showTerminal = (): void => {
    terminalPreferred.value = true;
    onKeyboardWanted();
  };
  return (
    <div class="monitor" hidden={!monitorShown.value}>
      <section class="monitor-picture" aria-label="Monitor" tabIndex={-1} ref={host} onFocus={onKeyboardWanted}>
        <SpokenPicture />
      </section>
      <button type="button" class="to-terminal" title="Show only the terminal" onClick={showTerminal}>
        Terminal
      </button>
    </div>
  );
}
