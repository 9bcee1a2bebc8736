import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { asciiText, NO_BYTES } from '../../../support/bytes.ts';
import { counted } from '../../../support/numbers.ts';
import { plainTextOf } from '../../../support/sheet.ts';
import { changeSetup } from '../../state/change-setup.ts';
import { machineView, send } from '../../state/connection.ts';
import { focusTerminal, terminalFocusRequests } from '../../state/keyboard.ts';
import { loadedEntry, loadedProgram } from '../../state/launch.ts';
import { monitorBoard, terminalPreferred } from '../../state/monitor.ts';
import { attempt } from '../../state/notices.ts';
import { seemsToBeBasic, transcripts } from '../../state/terminals.ts';
import { currentView } from '../../state/views.ts';
import { hasSoftKeyboard, isTouch } from '../../ui/device.ts';
import { download } from '../../ui/download.ts';
import { Segmented } from '../../ui/fields.tsx';
import { catchStrayKeys } from './stray-keys.ts';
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

async function showLooks(screenHost: HTMLElement, paperHost: HTMLElement): Promise<void> {
  // xterm.js is slow to start, so where the panel is the thing to see it is let appear first. A hidden tab has no frames.
  if (currentView.peek() !== 'play' && !document.hidden)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const { createScreen } = await import('./screen.ts');
  const looks = { screen: createScreen(screenHost, 0), paper: createTeletype(paperHost) };
  paperHost.addEventListener('click', () => getSelection()?.isCollapsed && screenHost.click());
  isTeletype.subscribe((teletype) => {
    transcript.showOn(teletype ? looks.paper : looks.screen);
  });
}

export function takeKeyboard(): void {
  document.querySelector<HTMLElement>('.terminal-card textarea')?.focus({ preventScroll: true });
}

function showMonitor(): void {
  terminalPreferred.value = false;
  focusTerminal();
}

/** A long session's greeting may have left the transcript. */
function mayHoldListing(): boolean {
  const entry = loadedEntry.value;
  if (entry) return entry.listing !== undefined || entry.name.endsWith('basic');
  return seemsToBeBasic.value || /\.bas$/i.test(loadedProgram.value?.name ?? '');
}

async function saveListing(): Promise<void> {
  const { name, bytes } = await (await import('../../state/listings.ts')).listingInMemory();
  download(name, bytes);
}

export function TerminalCard({ hidden }: { hidden: boolean }): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const [ready, setReady] = useState(false);
  useLayoutEffect(() => {
    void showLooks(screen.current as HTMLElement, paper.current as HTMLElement).then(() => setReady(true));
  }, []);
  // By the time of an effect, the view that asked for it is on show.
  const requests = terminalFocusRequests.value;
  const requestsMet = useRef(0);
  useEffect(() => {
    if (!ready) return;
    requestsMet.current = requests;
    if (requests > 0 && !hasSoftKeyboard.peek()) takeKeyboard();
  }, [requests, ready]);
  // A plain effect would come after the first paint, and miss the keys typed meanwhile.
  useLayoutEffect(() => catchStrayKeys(() => requestsMet.current < terminalFocusRequests.peek(), takeKeyboard), []);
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
        {monitorBoard.value && terminalPreferred.value && (
          <button type="button" class="to-monitor" onClick={showMonitor}>
            Show the monitor
          </button>
        )}
        {mayHoldListing() && (
          <button
            type="button"
            class="quiet save-listing"
            title="The program that BASIC holds, as text"
            onClick={() => attempt(saveListing)}
          >
            Save listing
          </button>
        )}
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
        <div class="terminal-look teletype" ref={paper} tabIndex={0} hidden={!isTeletype.value} />
      </section>
      {isTouch.value && <TouchKeys onKeyboardWanted={takeKeyboard} />}
    </div>
  );
}
