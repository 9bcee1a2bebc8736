import type { JSX } from 'preact';
import { MAX_SPEED } from '../../machine/pace.ts';
import { CLOCK_HZ } from '../../machine/setup.ts';
import { FileButton } from '../files/file-button.tsx';
import { openInputFiles } from '../files/opening.tsx';
import { speed } from '../link.ts';
import { prefer, preferences } from '../storage/preferences.ts';
import { Choice } from '../ui/fields.tsx';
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
      <FileButton label="Open file" multiple onFiles={openInputFiles}>
        <Icon name="open" />
        Open
      </FileButton>
      <span class="spacer" />
      <Choice label="Speed" value={speed.value} options={SPEEDS} onChange={(value) => (speed.value = value)} />
      <Volume />
      <Help />
    </header>
  );
}
