import { signal } from '@preact/signals';

export const PANE_NAMES = ['Tape', 'Machine'] as const;
export type PaneName = (typeof PANE_NAMES)[number];

export const openPane = signal<PaneName>('Tape');
