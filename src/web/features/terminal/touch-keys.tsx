import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { typeKeys } from '../../state/keyboard.ts';
import { Icon } from '../../ui/icon.tsx';
import { KeyButton } from '../../ui/key-button.tsx';

export const ARROWS = { left: '\x1b[D', up: '\x1b[A', down: '\x1b[B', right: '\x1b[C' } as const;
export type Arrow = keyof typeof ARROWS;

const controlHeld = signal<boolean>(false);

/** What a key sends, given that Ctrl may have been tapped before it. */
export function withControl(text: string): string {
  if (!controlHeld.peek() || !/^[@-~]$/.test(text)) return text;
  controlHeld.value = false;
  return String.fromCharCode(text.charCodeAt(0) & 0x1f);
}

/** The keys that a soft keyboard lacks. `onKeyboardWanted` is for the letter that must follow Ctrl. */
export function TouchKeys({ onKeyboardWanted }: { onKeyboardWanted(): void }): JSX.Element {
  return (
    <div class="touch-keys">
      <KeyButton
        pressed={controlHeld.value}
        onDown={() => (controlHeld.value = !controlHeld.value)}
        onUp={onKeyboardWanted}
      >
        Ctrl
      </KeyButton>
      <KeyButton onDown={() => typeKeys('\x1b')}>Esc</KeyButton>
      <KeyButton onDown={() => typeKeys('\t')}>Tab</KeyButton>
      {(Object.keys(ARROWS) as Arrow[]).map((arrow) => (
        <KeyButton key={arrow} label={`Arrow ${arrow}`} onDown={() => typeKeys(ARROWS[arrow])}>
          <Icon name={arrow} />
        </KeyButton>
      ))}
    </div>
  );
}
