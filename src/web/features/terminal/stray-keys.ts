import { typeKeys } from '../../state/keyboard.ts';
import { currentView } from '../../state/views.ts';
import { ARROWS } from './touch-keys.tsx';

const NAMED_KEYS: Record<string, string> = {
  Enter: '\r',
  Backspace: '\x7f',
  Escape: '\x1b',
  ArrowLeft: ARROWS.left,
  ArrowUp: ARROWS.up,
  ArrowDown: ARROWS.down,
  ArrowRight: ARROWS.right,
};

/** What the screen would send for a key. Windows reports AltGr as Ctrl with Alt. */
function textOf({ key, ctrlKey, altKey }: KeyboardEvent): string | undefined {
  if (ctrlKey === altKey) return key.length === 1 ? key : NAMED_KEYS[key];
  // Ctrl+V is left to paste.
  return ctrlKey && /^[a-uw-z]$/.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : undefined;
}

/**
 * Gives the program a key that would otherwise go nowhere: in the play view, and in any view while the terminal has
 * been asked to take the keyboard and has yet to do so.
 */
export function catchStrayKeys(isOwedKeyboard: () => boolean, takeKeyboard: () => void): void {
  addEventListener('keydown', (event) => {
    if (event.target !== document.body || event.defaultPrevented || event.metaKey || event.key === 'Tab') return;
    const shortcut = event.ctrlKey && !event.altKey;
    if (!isOwedKeyboard() && (shortcut || currentView.peek() !== 'play')) return;
    takeKeyboard();
    const text = textOf(event);
    if (text === undefined) return;
    event.preventDefault();
    typeKeys(text);
  });
}
