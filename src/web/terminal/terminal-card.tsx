import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { NO_BYTES } from '../../support/bytes.ts';
import { counted } from '../../support/numbers.ts';
import { onFrame, send, tell, view } from '../link.ts';
import { createScreen } from './screen.ts';
import { Transcript } from './transcript.ts';
import './terminal.css';

export const transcript = new Transcript();

onFrame(({ printed }) => {
  if (printed.length > 0) void transcript.append(printed).then(() => tell({ type: 'shown', bytes: printed.length }));
});

function LineStatus(): JSX.Element | null {
  if (!view.value) return null;
  const { board, backlog, capitals } = view.value.terminal;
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

export function TerminalCard(): JSX.Element {
  const screen = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => transcript.showOn(createScreen(screen.current as HTMLElement)), []);
  return (
    <div class="card terminal-card">
      <div class="card-head">
        <h2>Terminal</h2>
        <LineStatus />
        <span class="spacer" />
        <button type="button" class="quiet" onClick={() => transcript.replace(NO_BYTES)}>
          Wipe
        </button>
      </div>
      <section class="terminal-body" aria-label="Terminal">
        <div class="terminal-look screen" ref={screen} />
      </section>
    </div>
  );
}
