import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Caption } from '../features/caption/caption.tsx';
import { NoticeBoard } from '../features/notices/notice-board.tsx';
import type { PanelForm } from '../features/panel/front-panel.ts';
import { PanelHost } from '../features/panel/panel-host.tsx';
import { About } from '../features/programs/about.tsx';
import { GamePad } from '../features/terminal/game-pad.tsx';
import { TerminalCard, takeKeyboard } from '../features/terminal/terminal-card.tsx';
import { loadedEntry } from '../state/launch.ts';
import { joysticksInUse, monitorBoard, monitorShown } from '../state/monitor.ts';
import { courseShows } from '../state/panel.ts';
import { printedText, togglingSheet } from '../state/printed.ts';
import { programChoice } from '../state/program-choice.ts';
import { challengeId, coursePlace } from '../state/surroundings.ts';
import { terminalHasText, terminalInUse } from '../state/terminals.ts';
import { CODE_PANES, chooseView, codePane, currentView, deskPane, PANE_NAMES, timelineShown } from '../state/views.ts';
import { isPhone, isTouch, shape } from '../ui/device.ts';
import { lazy } from '../ui/lazy.tsx';
import { Bar } from './bar.tsx';
import { PANES, Panes } from './panes.tsx';

const InterruptWatch = lazy(async () => (await import('../features/timeline/interrupt-watch.tsx')).InterruptWatch);
const PrintedDialog = lazy(async () => (await import('../features/printed/printed-dialog.tsx')).PrintedDialog);
const ChoiceDialog = lazy(async () => (await import('../features/programs/choice-dialog.tsx')).ChoiceDialog);
const TogglingSheet = lazy(async () => (await import('../features/printed/toggling-sheet.tsx')).TogglingSheet);
const Monitor = lazy(async () => (await import('../features/video/monitor.tsx')).Monitor);
const Joysticks = lazy(async () => (await import('../features/video/joysticks.tsx')).Joysticks);
const inCourse = computed<boolean>(() => coursePlace.value !== undefined || challengeId.value !== undefined);

/** The monitor is fetched when a program first wants it, and then stays in the page. */
const monitorFetched = signal<boolean>(false);
monitorBoard.subscribe((board) => {
  if (board) monitorFetched.value = true;
});

function panelForm(): PanelForm {
  const view = currentView.value;
  if (view === 'play' || view === 'code') return 'strip';
  if (!isPhone.value) return 'face';
  if (view === 'desk') return 'picture';
  const crowded = inCourse.value || (shape.value === 'sideways' && (loadedEntry.value || terminalShown()));
  return crowded ? 'bank' : 'picture and bank';
}

function terminalShown(): boolean {
  if (currentView.value !== 'panel' || monitorBoard.value) return true;
  return courseShows.value ? courseShows.value === 'terminal' : terminalInUse.value;
}

function Pad(): JSX.Element | null {
  if (monitorShown.value && joysticksInUse.value) return <Joysticks />;
  return isTouch.value ? <GamePad /> : null;
}

function Story(): JSX.Element | null {
  const view = currentView.value;
  if ((view === 'panel' && inCourse.value) || (view === 'code' && challengeId.value)) {
    return (
      <section class="card story" aria-label="The guide">
        <PANES.Learn />
      </section>
    );
  }
  return view === 'play' || (view === 'panel' && loadedEntry.value) ? <About /> : null;
}

function Workbench(): JSX.Element {
  if (shape.value !== 'wide') return <Panes names={CODE_PANES} open={codePane} />;
  const card = (name: (typeof CODE_PANES)[number]): JSX.Element => {
    const Pane = PANES[name];
    return (
      <section class={`card ${name.toLowerCase()}-card`} aria-label={name}>
        <div class="pane">
          <Pane />
        </div>
      </section>
    );
  };
  return (
    <>
      <div class="editor-column">
        {card('Editor')}
        {timelineShown.value && card('Interrupts')}
      </div>
      {card('Debug')}
    </>
  );
}

/** The panel, the caption and the terminal stay in the page in every view. views.css gives each its place. */
export function App(): JSX.Element {
  const view = currentView.value;
  const form = panelForm();
  const monitor = monitorShown.value ? (terminalHasText.value ? 'with terminal' : 'alone') : undefined;
  return (
    <>
      <div class="app" data-view={view} data-monitor={monitor} hidden={togglingSheet.value !== undefined}>
        <Bar />
        <main>
          <PanelHost form={form} onWanted={() => chooseView('panel')} />
          <Caption />
          <Story />
          {view === 'code' && <Workbench />}
          {monitorFetched.value && <Monitor onKeyboardWanted={takeKeyboard} />}
          <TerminalCard hidden={!terminalShown()} />
          {view === 'play' && <Pad />}
          {view === 'play' && (
            <section class="card watch" aria-label="Interrupts as they happen">
              <InterruptWatch />
            </section>
          )}
          {view === 'desk' && <Panes names={PANE_NAMES} open={deskPane} />}
        </main>
        <NoticeBoard />
      </div>
      {printedText.value && <PrintedDialog {...printedText.value} />}
      {programChoice.value && <ChoiceDialog {...programChoice.value} />}
      {togglingSheet.value && <TogglingSheet {...togglingSheet.value} />}
    </>
  );
}
