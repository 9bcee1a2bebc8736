import type { JSX } from 'preact';
import { Bar } from './bar/bar.tsx';
import { Caption } from './caption/caption.tsx';
import { NoticeBoard } from './notices/notice-board.tsx';
import { PanelHost } from './panel/panel-host.tsx';
import { Panes } from './panes/panes.tsx';
import { TerminalCard } from './terminal/terminal-card.tsx';

export function App(): JSX.Element {
  return (
    <>
      <Bar />
      <main>
        <PanelHost />
        <Caption />
        <div class="bench">
          <TerminalCard />
          <Panes />
        </div>
      </main>
      <NoticeBoard />
    </>
  );
}
