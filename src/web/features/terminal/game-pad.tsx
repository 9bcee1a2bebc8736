import type { JSX } from 'preact';
import { CONTROLS } from '../../../shelf/controls.ts';
import { typeKeys } from '../../state/keyboard.ts';
import { loadedEntry } from '../../state/launch.ts';
import { Icon } from '../../ui/icon.tsx';
import { KeyButton } from '../../ui/key-button.tsx';
import { ARROWS, type Arrow } from './touch-keys.tsx';

export function GamePad(): JSX.Element | null {
  const { arrows, buttons } = CONTROLS[loadedEntry.value?.name ?? ''] ?? {};
  if (!buttons) return null;
  return (
    <fieldset class="game-pad" aria-label="Game pad">
      {arrows && (
        <div class="arrows">
          {(Object.keys(ARROWS) as Arrow[]).map((arrow) => (
            <KeyButton
              key={arrow}
              class={arrow}
              label={arrow[0].toUpperCase() + arrow.slice(1)}
              onDown={() => typeKeys(ARROWS[arrow])}
            >
              <Icon name={arrow} />
            </KeyButton>
          ))}
        </div>
      )}
      <div class="pad-buttons">
        {Object.entries(buttons).map(([name, keys]) => (
          <KeyButton key={name} onDown={() => typeKeys(keys)}>
            {name}
          </KeyButton>
        ))}
      </div>
    </fieldset>
  );
}
