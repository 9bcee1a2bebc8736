import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { asciiText, NO_BYTES } from '../../../support/bytes.ts';
import { counted } from '../../../support/numbers.ts';
import { plainTextOf } from '../../../support/sheet.ts';
import { changeSetup } from '../../state/change-setup.ts';
import { machineView, send } from '../../state/connection.ts';
import { terminalFocusRequests } from '../../state/keyboard.ts';
import { transcripts } from '../../state/terminals.ts';
import { download } from '../../ui/download.ts';
import { Segmented } from '../../ui/fields.tsx';
import { createScreen } from './screen.ts';
import { createTeletype } from './teletype.ts';
import './terminal.css';

const [transcript] = transcripts;

function LineStatus(): JSX.Element | null {
  if (!machineView.value) return null;
  const { board, backlog, capitals } = machineView.value.terminal;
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
  terminalFocusRequests.subscribe((count) => {
    // Not on a touch screen, where the keyboard that springs up would hide the panel.
    if (count > 0 && !matchMedia('(pointer: coarse)').matches)
      screenHost.querySelector('textarea')?.focus({ preventScroll: true });
  });
  return isTeletype.subscribe((teletype) => {
    paperHost.hidden = !teletype;
    transcript.showOn(teletype ? looks.paper : looks.screen);
  });
}

export function TerminalCard(): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => showLooks(screen.current as HTMLElement, paper.current as HTMLElement), []);
  return (
    <div class="card terminal-card">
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
    </div>
  );
}
