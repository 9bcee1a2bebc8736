import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { startNextLesson } from '../state/course/start.ts';
import { focusTerminal } from '../state/keyboard.ts';
import { openFiles } from '../state/open-files.ts';
import { chooseView, currentView, galleryShown, VIEWS, type View } from '../state/views.ts';
import { hasRoomyBar } from '../ui/device.ts';
import { Dialog } from '../ui/dialog.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { Icon } from '../ui/icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { BarTools } from './bar-tools.tsx';
import { PANES } from './panes.tsx';
import './bar.css';

const RecentDialog = lazy(async () => (await import('../features/recent/recent-dialog.tsx')).RecentDialog);
const Help = lazy(async () => (await import('./help.tsx')).Help);

const VIEW_WORDS: Record<View, [name: string, hint: string]> = {
  desk: ['Desk', 'The panel, the terminal and one pane together'],
  panel: ['Panel', 'The front panel, large'],
  play: ['Play', 'The terminal, large'],
  code: ['Code', 'The editor and the debugger'],
};

function ViewSwitch(): JSX.Element {
  const choose = (view: View, { detail }: MouseEvent): void => {
    chooseView(view);
    // Someone who came here by keyboard is still finding their way with it.
    if (view === 'play' && detail > 0) focusTerminal();
  };
  return (
    <fieldset class="segmented view-switch" aria-label="View">
      {VIEWS.map((view) => (
        <button
          key={view}
          type="button"
          title={VIEW_WORDS[view][1]}
          aria-pressed={view === currentView.value}
          onClick={(event) => choose(view, event)}
        >
          <Icon name={view} />
          {VIEW_WORDS[view][0]}
        </button>
      ))}
    </fieldset>
  );
}

export function Bar(): JSX.Element {
  const [dialog, setDialog] = useState<'recent' | 'help'>();
  const close = (): void => setDialog(undefined);
  const tools = <BarTools onHelp={() => setDialog('help')} />;
  return (
    <header class="bar">
      <h1>
        toggle<b>80</b>
      </h1>
      <button type="button" class={currentView.value === 'desk' ? 'primary' : ''} onClick={startNextLesson}>
        Start toggling
      </button>
      <button type="button" class="quiet" title="Programs" onClick={() => (galleryShown.value = true)}>
        <Icon name="shelf" />
        <span class="bar-word">Programs</span>
      </button>
      <FileButton label="Open file" class="quiet" multiple hears onFiles={openFiles}>
        <Icon name="open" />
        <span class="bar-word">Open</span>
      </FileButton>
      <button
        type="button"
        class="quiet"
        aria-label="Recent machines"
        title="Recent machines"
        onClick={() => setDialog('recent')}
      >
        <Icon name="recent" />
        <span class="bar-word">Recent</span>
      </button>
      <ViewSwitch />
      {hasRoomyBar.value ? (
        <div class="bar-tools">{tools}</div>
      ) : (
        <>
          <button type="button" class="quiet more" aria-label="More" title="More" popovertarget="bar-tools">
            <Icon name="more" />
          </button>
          <div class="bar-tools" id="bar-tools" popover="auto">
            {tools}
          </div>
        </>
      )}
      {galleryShown.value && (
        <Dialog title="Programs" class="gallery-dialog" onClose={() => (galleryShown.value = false)}>
          <PANES.Programs />
        </Dialog>
      )}
      {dialog === 'recent' && <RecentDialog onClose={close} />}
      {dialog === 'help' && <Help onClose={close} />}
    </header>
  );
}
