import type { JSX } from 'preact';
import { Caption } from '../features/caption/caption.tsx';
import { NoticeBoard } from '../features/notices/notice-board.tsx';
import { PanelHost } from '../features/panel/panel-host.tsx';
import { TerminalCard } from '../features/terminal/terminal-card.tsx';
import { Bar } from './bar.tsx';
import { Panes } from './panes.tsx';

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
