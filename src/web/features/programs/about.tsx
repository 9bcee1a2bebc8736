import type { JSX } from 'preact';
import { LISTING_NAMES } from '../../../generated/shelf.ts';
import { CONTROLS } from '../../../shelf/controls.ts';
import { SHELF } from '../../../shelf/shelf.ts';
import { loadedEntry, loadedProgram } from '../../state/launch.ts';
import { monitorShown } from '../../state/monitor.ts';
import { attempt } from '../../state/notices.ts';
import { holdPlayerSwitch, playerKeys } from '../../state/players.ts';
import { runBundled, runListing } from '../../state/programs.ts';
import { forDevice, isTouch } from '../../ui/device.ts';
import { Icon } from '../../ui/icon.tsx';
import { KeyButton } from '../../ui/key-button.tsx';
import { otherWays } from './ways.ts';
import './about.css';

function PlayerKeys(): JSX.Element | null {
  const keys = Object.entries(playerKeys.value).reverse();
  if (keys.length === 0) return null;
  return (
    <div class="player-keys">
      {keys.map(([bit, key]) => (
        <KeyButton
          key={bit}
          label={`Flick switch ${bit}${isTouch.value ? '' : `, key ${key}`}`}
          onDown={() => holdPlayerSwitch(Number(bit), true)}
          onUp={() => holdPlayerSwitch(Number(bit), false)}
        >
          {!isTouch.value && <b>{key}</b>}
          <span>A{bit}</span>
        </KeyButton>
      ))}
    </div>
  );
}

function listingsFor(basic?: string): { text: string; run(): unknown }[] {
  if (basic === 'basic')
    return LISTING_NAMES.map((file) => ({ text: file.replace(/^.*\/|\.bas$/g, ''), run: () => runListing(file) }));
  if (basic === 'bigbasic')
    return SHELF.filter(({ listing }) => listing).map(({ name }) => ({ text: name, run: () => runBundled(name) }));
  return [];
}

/** The running program's name and rules. */
export function About(): JSX.Element {
  const entry = loadedEntry.value;
  const rules = entry && ((isTouch.value && CONTROLS[entry.name]?.byTouch) || entry.howToPlay);
  const listings = listingsFor(entry?.name);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a small screen it scrolls, so it must take the keyboard
    <section class="card story about" aria-label="How to play" tabIndex={0}>
      <header>
        <h2>{entry?.title ?? loadedProgram.value?.name ?? 'The terminal'}</h2>
        {entry && <p class="dim">{entry.summary}</p>}
      </header>
      <p class="rules">
        {forDevice(
          rules ??
            `Click the ${monitorShown.value ? 'monitor' : 'terminal'} to type. Whatever the program prints shows ${monitorShown.value ? 'on the terminal' : 'there'}.`,
        )}
        {Object.keys(playerKeys.value).length > 0 && ' Each of these keys flicks its switch.'}
      </p>
      <PlayerKeys />
      {listings.length > 0 && (
        <div class="row listings">
          <span class="dim">Try</span>
          {listings.map(({ text, run }) => (
            <button key={text} type="button" onClick={() => attempt(run)}>
              {text}
            </button>
          ))}
        </div>
      )}
      <div class="row ways">
        {entry &&
          otherWays(entry).map(({ text, icon, run }) => (
            <button key={text} type="button" class="quiet" onClick={() => attempt(run)}>
              <Icon name={icon} />
              {text}
            </button>
          ))}
      </div>
    </section>
  );
}
