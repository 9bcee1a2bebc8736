import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { asciiText, NO_BYTES } from '../../../support/bytes.ts';
import { counted } from '../../../support/numbers.ts';
import { plainTextOf } from '../../../support/sheet.ts';
import { changeSetup } from '../../state/change-setup.ts';
import { machineView, send } from '../../state/connection.ts';
import { terminalFocusRequests } from '../../state/keyboard.ts';
import { transcripts } from '../../state/terminals.ts';
import { currentView } from '../../state/views.ts';
import { hasSoftKeyboard, isTouch } from '../../ui/device.ts';
import { download } from '../../ui/download.ts';
import { Segmented } from '../../ui/fields.tsx';
import { createScreen } from './screen.ts';
import { createTeletype } from './teletype.ts';
import { TouchKeys } from './touch-keys.tsx';
import './terminal.css';

const [transcript] = transcripts;

function LineStatus(): JSX.Element | null {
  const longest = useRef(0);
  if (!machineView.value) return null;
  const { board, backlog, capitals } = machineView.value.terminal;
  longest.current = backlog && Math.max(longest.current, backlog);
  if (backlog === 0) {
    return (
      <span class="line-status">
        88-{board.toUpperCase()}
        {capitals && ' · capitals'}
      </span>
    );
  }
  return (
    <>
      <progress aria-label="Typing in" max={longest.current} value={longest.current - backlog} />
      <span class="line-status">{counted(backlog, 'character')} to go</span>
      <button type="button" class="quiet" onClick={() => send({ type: 'cancelPaste' })}>
        Cancel paste
      </button>
    </>
  );
}

const isTeletype = computed(() => machineView.value?.setup.teletype ?? false);

function showLooks(screenHost: HTMLElement, paperHost: HTMLElement): () => void {
  const looks = { screen: createScreen(screenHost, 0), paper: createTeletype(paperHost) };
  paperHost.addEventListener('click', () => getSelection()?.isCollapsed && screenHost.click());
  return isTeletype.subscribe((teletype) => {
    paperHost.hidden = !teletype;
    transcript.showOn(teletype ? looks.paper : looks.screen);
  });
}

export function TerminalCard({ hidden }: { hidden: boolean }): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => showLooks(screen.current as HTMLElement, paper.current as HTMLElement), []);
  const takeKeyboard = (): void => screen.current?.querySelector('textarea')?.focus({ preventScroll: true });
  // By the time of an effect, the view that asked for it is on show.
  const requests = terminalFocusRequests.value;
  useEffect(() => void (requests > 0 && !hasSoftKeyboard.peek() && takeKeyboard()), [requests]);
  // In the play view, a key that would otherwise go nowhere is for the program.
  useEffect(() => {
    const catchKey = ({ target, key }: KeyboardEvent): void => {
      if (currentView.peek() === 'play' && target === document.body && key !== 'Tab') takeKeyboard();
    };
    addEventListener('keydown', catchKey, { capture: true });
  }, []);
  return (
    <div class="card terminal-card" hidden={hidden}>
      <div class="card-head">
        <Segmented
          label="Look"
          value={isTeletype.value}
          options={[
            [false, 'Screen'],
            [true, 'Teletype'],
          ]}
          onChange={(teletype) => changeSetup({ teletype })}
        />
        <LineStatus />
        <span class="spacer" />
        <button
          type="button"
          class="quiet"
          onClick={() => download('transcript.txt', plainTextOf(asciiText(transcript.bytes)))}
        >
          Save text
        </button>
        <button type="button" class="quiet" onClick={() => transcript.take({ bytes: NO_BYTES, replaces: true })}>
          Wipe
        </button>
      </div>
      <section class="terminal-body" aria-label="Terminal">
        <div class="terminal-look screen" ref={screen} />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the paper scrolls, so it must take the keyboard */}
        <div class="terminal-look teletype" ref={paper} tabIndex={0} />
      </section>
      {isTouch.value && <TouchKeys onKeyboardWanted={takeKeyboard} />}
    </div>
  );
}
