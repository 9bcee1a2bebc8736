import type { Signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { secondLineUsed } from '../state/terminals.ts';
import type { PaneName } from '../state/views.ts';
import { lazy } from '../ui/lazy.tsx';
import './panes.css';

export const PANES: Record<PaneName, ComponentType> = {
  Programs: lazy(async () => (await import('../features/programs/gallery.tsx')).Gallery),
  Learn: lazy(async () => (await import('../features/learn/learn-pane.tsx')).LearnPane),
  Editor: lazy(async () => (await import('../features/editor/editor-pane.tsx')).EditorPane),
  Debug: lazy(async () => (await import('../features/debug/debug-pane.tsx')).DebugPane),
  Interrupts: lazy(async () => (await import('../features/timeline/timeline-pane.tsx')).TimelinePane),
  Tape: lazy(async () => (await import('../features/tape/tape-pane.tsx')).TapePane),
  Disks: lazy(async () => (await import('../features/disks/disks-pane.tsx')).DisksPane),
  'Line 2': lazy(async () => (await import('../features/terminal/second-line-pane.tsx')).SecondLinePane),
  Machine: lazy(async () => (await import('../features/cage/cage-pane.tsx')).CagePane),
};

const idOf = (name: PaneName): string => `tab-${name.replace(' ', '-')}`;

export function Panes({ names, open }: { names: readonly PaneName[]; open: Signal<PaneName> }): JSX.Element {
  const current = open.value;
  const Pane = PANES[current];
  const shown = names.filter((name) => name !== 'Line 2' || secondLineUsed.value || name === current);
  const tabs = useRef<HTMLDivElement>(null);
  // On a phone the tabs run off the side.
  useLayoutEffect(() => {
    const [list, tab] = [tabs.current, document.getElementById(idOf(current))];
    if (list && tab && current !== names[0]) list.scrollLeft = tab.offsetLeft - list.clientWidth / 2;
  }, [current]);
  const moveByArrow = ({ key }: KeyboardEvent): void => {
    const here = shown.indexOf(current);
    const target = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[key];
    if (target === undefined) return;
    open.value = shown[(target + shown.length) % shown.length];
    document.getElementById(idOf(open.value))?.focus();
  };
  return (
    <div class="card panes">
      <div ref={tabs} class="tabs" role="tablist" aria-label="Panes" onKeyDown={moveByArrow}>
        {shown.map((name) => (
          <button
            key={name}
            id={idOf(name)}
            type="button"
            role="tab"
            aria-selected={name === current}
            aria-controls="pane"
            tabIndex={name === current ? 0 : -1}
            onClick={() => (open.value = name)}
          >
            {name}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a pane that scrolls must take the keyboard */}
      <div key={current} id="pane" class="pane" role="tabpanel" aria-labelledby={idOf(current)} tabIndex={0}>
        <Pane />
      </div>
    </div>
  );
}
