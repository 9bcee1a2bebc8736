import type { JSX } from 'preact';
import { MAX_SPEED } from '../../machine/pace.ts';
import { CLOCK_HZ } from '../../machine/setup.ts';
import { SHELF } from '../../shelf/shelf.ts';
import { RecentButton } from '../features/recent/recent-button.tsx';
import { speed } from '../state/connection.ts';
import { startNextLesson } from '../state/course/start.ts';
import { attempt } from '../state/notices.ts';
import { openInputFiles } from '../state/opening.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { runBundled } from '../state/programs.ts';
import { radioOn } from '../state/radio.ts';
import { Choice, Menu } from '../ui/fields.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Help } from './help.tsx';
import './bar.css';

const SPEEDS: [number, string][] = [
  [8, '2 cycles a second'],
  [40, '10 cycles a second'],
  [400, '100 cycles a second'],
  [20_000, '20 kHz'],
  [200_000, '200 kHz'],
  [CLOCK_HZ, '2 MHz, as built'],
  [4 * CLOCK_HZ, '8 MHz'],
  [MAX_SPEED, 'Maximum'],
];

function Volume(): JSX.Element {
  const { volume, muted } = preferences.value;
  return (
    <div class="volume">
      <button
        type="button"
        class="quiet icon"
        aria-label="Mute"
        title="Mute"
        aria-pressed={muted}
        onClick={() => prefer({ muted: !muted })}
      >
        <Icon name={muted ? 'muted' : 'sound'} />
      </button>
      <input
        type="range"
        aria-label="Volume"
        min={0}
        max={1}
        step={0.05}
        value={volume}
        onInput={({ currentTarget }) => prefer({ volume: currentTarget.valueAsNumber, muted: false })}
      />
    </div>
  );
}

export function Bar(): JSX.Element {
  return (
    <header class="bar">
      <h1>
        toggle<b>80</b>
      </h1>
      <button type="button" class="primary" onClick={startNextLesson}>
        Start toggling
      </button>
      <Menu
        title="Programs"
        label="Choose a program"
        items={SHELF.map(({ name, title }) => [title, () => runBundled(name)])}
      />
      <FileButton label="Open file" multiple onFiles={openInputFiles}>
        <Icon name="open" />
        Open
      </FileButton>
      <RecentButton />
      <span class="spacer" />
      <Choice label="Speed" value={speed.value} options={SPEEDS} onChange={(value) => (speed.value = value)} />
      <button
        type="button"
        class="quiet toggle-button"
        title="An AM radio that picks up the bus"
        aria-pressed={radioOn.value}
        onClick={() => (radioOn.value = !radioOn.value)}
      >
        <Icon name="radio" />
        <span class="bar-word">Radio</span>
      </button>
      <Volume />
      <button
        type="button"
        class="quiet"
        onClick={() => attempt(async () => (await import('../state/share.ts')).share())}
      >
        <Icon name="link" />
        <span class="bar-word">Share</span>
      </button>
      <Help />
    </header>
  );
}
