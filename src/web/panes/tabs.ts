import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';

/** Each pane's code is fetched when its tab is first opened. */
export const PANES = {
  Machine: async () => (await import('../machine/machine-pane.tsx')).MachinePane,
} satisfies Record<string, () => Promise<ComponentType>>;

export type PaneName = keyof typeof PANES;

export const openPane = signal<PaneName>('Machine');
