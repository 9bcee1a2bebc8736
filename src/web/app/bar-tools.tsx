import type { JSX } from 'preact';
import { CLOCK_HZ } from '../../machine/constants.ts';
import { MAX_SPEED } from '../../machine/pace.ts';
import { speed } from '../state/connection.ts';
import { focusTerminal } from '../state/keyboard.ts';
import { attempt } from '../state/notices.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { radioOn } from '../state/radio.ts';
import { currentView } from '../state/views.ts';
import { Choice } from '../ui/fields.tsx';
import { Icon, type IconName } from '../ui/icon.tsx';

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

interface ToolProps {
  name: string;
  icon: IconName;
  hint?: string;
  /** For one that stays on or off. Any other closes the menu that it is in. */
  pressed?: boolean;
  onClick(): unknown;
}

function Tool({ name, icon, hint = name, pressed, onClick }: ToolProps): JSX.Element {
  const click = (button: HTMLElement): void => {
    if (pressed === undefined) button.closest<HTMLElement>('[popover]')?.hidePopover();
    void attempt(onClick);
  };
  return (
    <button
      type="button"
      class="quiet tool"
      title={hint}
      aria-pressed={pressed}
      onClick={({ currentTarget }) => click(currentTarget)}
    >
      <Icon name={icon} />
      <span>{name}</span>
    </button>
  );
}

async function toggleFullScreen(): Promise<void> {
  await (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  if (currentView.peek() === 'play') focusTerminal();
}

/** The quiet controls: in the bar where there is room, and otherwise in its menu. */
export function BarTools({ onHelp }: { onHelp(): void }): JSX.Element {
  const { volume, muted } = preferences.value;
  return (
    <>
      <Choice label="Speed" value={speed.value} options={SPEEDS} onChange={(value) => (speed.value = value)} />
      <Tool
        name="Radio"
        icon="radio"
        hint="An AM radio that picks up the bus"
        pressed={radioOn.value}
        onClick={() => (radioOn.value = !radioOn.value)}
      />
      <div class="volume">
        <Tool name="Mute" icon={muted ? 'muted' : 'sound'} pressed={muted} onClick={() => prefer({ muted: !muted })} />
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
      <Tool name="Share" icon="link" onClick={async () => (await import('../state/share.ts')).share()} />
      {document.fullscreenEnabled && <Tool name="Full screen" icon="fullScreen" onClick={toggleFullScreen} />}
      <Tool name="Help" icon="help" onClick={onHelp} />
    </>
  );
}
