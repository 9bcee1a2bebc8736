import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { secondLineUsed, transcripts } from '../../state/terminals.ts';
import { createScreen } from './screen.ts';

// The screen outlives its pane, so that it keeps up while another tab is showing.
const screen = Object.assign(document.createElement('div'), { className: 'terminal-look screen' });

export function SecondLinePane(): JSX.Element {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    host.current?.append(screen);
    secondLineUsed.value = true;
    if (!screen.hasChildNodes()) transcripts[1].showOn(createScreen(screen, 1));
  }, []);
  return <section class="terminal-body" aria-label="Second line, on port 022" ref={host} />;
}
