import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../ui/icon.tsx';

const TOPICS: Record<string, [string, string][]> = {
  'The switches': [
    ['STOP, RUN', 'Pause the CPU and let it go on. The next three rows work only while it is stopped.'],
    ['EXAMINE', 'Go to the address on the sixteen toggles. EXAMINE NEXT goes one further.'],
    ['DEPOSIT', 'Store the right-hand eight toggles here. DEPOSIT NEXT moves on first.'],
    ['SINGLE STEP', 'Let one machine cycle pass. The caption says what it is.'],
    ['RESET', 'Go back to address 0. Memory is kept.'],
    ['PROTECT', 'Lock the 4K of memory around this address against writes.'],
  ],
  Shortcuts: [
    ['Drag', 'Across the toggles, to set several at once.'],
    ['0 to 7', 'With the focus in the panel, type an octal number to set the toggles.'],
    ['Arrows, Space', 'Move along the switches, and work one.'],
    ['Shift-click', 'Or a long press, or Shift+Space: hold a switch. STOP held with RESET ends a halt.'],
    ['Esc, then Tab', 'Leave the terminal, which takes Tab and Ctrl+C for the program.'],
  ],
};

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button
        type="button"
        class="quiet icon"
        aria-label="Help"
        title="Help"
        onClick={() => dialog.current?.showModal()}
      >
        <Icon name="help" />
      </button>
      <dialog ref={dialog} class="help" aria-labelledby="help-title">
        <form method="dialog" class="row">
          <h2 id="help-title">Working an Altair 8800</h2>
          <span class="spacer" />
          <button type="submit" class="quiet icon" aria-label="Close help">
            <Icon name="close" />
          </button>
        </form>
        <p>
          The lamps show the wires between the CPU and its memory: a lit lamp is a 1. Read them in threes, and each
          three is an octal digit. A toggle is 1 when it is up.
        </p>
        {Object.entries(TOPICS).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>{rows.flatMap(([term, meaning]) => [<dt key={term}>{term}</dt>, <dd key={meaning}>{meaning}</dd>])}</dl>
          </section>
        ))}
        <p class="dim">
          Drop your own files anywhere on the page: source, HEX, binaries, .com files, tapes, disks and BASIC listings.
          They never leave this computer.
        </p>
      </dialog>
    </>
  );
}
