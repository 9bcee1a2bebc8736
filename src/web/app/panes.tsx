import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { openPane, PANE_NAMES, type PaneName } from '../state/panes.ts';
import { secondLineUsed } from '../state/terminals.ts';
import { Icon } from '../ui/icon.tsx';
import './panes.css';

/** Each pane's code is fetched when its tab is first opened. */
const PANES: Record<PaneName, () => Promise<ComponentType>> = {
  Programs: async () => (await import('../features/programs/programs-pane.tsx')).ProgramsPane,
  Learn: async () => (await import('../features/learn/learn-pane.tsx')).LearnPane,
  Editor: async () => (await import('../features/editor/editor-pane.tsx')).EditorPane,
  Debug: async () => (await import('../features/debug/debug-pane.tsx')).DebugPane,
  Interrupts: async () => (await import('../features/timeline/timeline-pane.tsx')).TimelinePane,
  Tape: async () => (await import('../features/tape/tape-pane.tsx')).TapePane,
  Disks: async () => (await import('../features/disks/disks-pane.tsx')).DisksPane,
  'Line 2': async () => (await import('../features/terminal/second-line-pane.tsx')).SecondLinePane,
  Machine: async () => (await import('../features/machine/machine-pane.tsx')).MachinePane,
};

const loaded = signal<Partial<Record<PaneName, ComponentType>>>({});

const enlarged = signal<boolean>(false);

const Unavailable = (): JSX.Element => (
  <p class="pane-text">This pane could not be fetched. Check the connection, then reload the page.</p>
);

const shownNames = (): PaneName[] =>
  PANE_NAMES.filter((name) => name !== 'Line 2' || secondLineUsed.value || openPane.value === name);
const idOf = (name: PaneName): string => `tab-${name.replace(' ', '-')}`;

function moveByArrow({ key }: KeyboardEvent): void {
  const names = shownNames();
  const here = names.indexOf(openPane.value);
  const target = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[key];
  if (target === undefined) return;
  openPane.value = names[(target + names.length) % names.length];
  document.getElementById(idOf(openPane.value))?.focus();
}

export function Panes(): JSX.Element {
  const current = openPane.value;
  const Pane = loaded.value[current];
  useEffect(() => {
    const show = (pane: ComponentType): void => {
      loaded.value = { ...loaded.value, [current]: pane };
    };
    PANES[current]().then(show, () => show(Unavailable));
  }, [current]);
  return (
    <div class="card">
      <div class="card-head pane-head">
        <div class="tabs" role="tablist" aria-label="Panes" onKeyDown={moveByArrow}>
          {shownNames().map((name) => (
            <button
              key={name}
              id={idOf(name)}
              type="button"
              role="tab"
              aria-selected={name === current}
              aria-controls="pane"
              tabIndex={name === current ? 0 : -1}
              onClick={() => (openPane.value = name)}
            >
              {name}
            </button>
          ))}
        </div>
        <button
          type="button"
          class="quiet icon enlarge"
          aria-label="Enlarge the panes"
          title="Enlarge the panes"
          aria-pressed={enlarged.value}
          onClick={() => (enlarged.value = !enlarged.value)}
        >
          <Icon name="enlarge" />
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a pane that scrolls must take the keyboard */}
      <div key={current} id="pane" class="pane" role="tabpanel" aria-labelledby={idOf(current)} tabIndex={0}>
        {Pane && <Pane />}
      </div>
    </div>
  );
}
