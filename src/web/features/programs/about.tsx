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

/** The running program's name and rules. */
export function About(): JSX.Element {
  const entry = loadedEntry.value;
  const rules = entry && ((isTouch.value && CONTROLS[entry.name]?.byTouch) || entry.howToPlay);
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
      {entry?.name === 'basic' && (
        <div class="row listings">
          <span class="dim">Try</span>
          {LISTING_NAMES.map((file) => (
            <button key={file} type="button" onClick={() => attempt(() => runListing(file))}>
              {file.replace(/^.*\/|\.bas$/g, '')}
            </button>
          ))}
        </div>
      )}
      {entry?.name === 'bigbasic' && (
        <div class="row listings">
          <span class="dim">Try</span>
          {SHELF.filter(({ listing }) => listing).map(({ name }) => (
            <button key={name} type="button" onClick={() => attempt(() => runBundled(name))}>
              {name}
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
