import { signal } from '@preact/signals';

export const PANE_NAMES = [
  'Programs',
  'Learn',
  'Editor',
  'Debug',
  'Interrupts',
  'Tape',
  'Disks',
  'Machine',
  'Line 2',
] as const;
export type PaneName = (typeof PANE_NAMES)[number];

export const openPane = signal<PaneName>('Programs');

export function showPane(name: PaneName): void {
  openPane.value = name;
}
