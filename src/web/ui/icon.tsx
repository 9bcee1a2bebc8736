import type { JSX } from 'preact';

const PATHS = {
  close: 'M5 5l10 10M15 5L5 15',
  open: 'M2.5 15.5v-11h5l2 2h8v9z',
  sound: 'M3 8v4h3l4 3.5v-11L6 8zM13 7.5a3.5 3.5 0 010 5M15 5a7 7 0 010 10',
  muted: 'M3 8v4h3l4 3.5v-11L6 8zM13.5 8l4 4M17.5 8l-4 4',
  radio: 'M2.5 7.5h15v9h-15zM5 7.5l9-4.5M7 14a2 2 0 100-4 2 2 0 000 4zM12 10.5h3M12 13.5h3',
  link: 'M8.5 11.5l3-3M9 5.8l1.4-1.4a3.7 3.7 0 015.2 5.2L14.2 11M11 14.2l-1.4 1.4a3.7 3.7 0 01-5.2-5.2L5.8 9',
  fullScreen: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
  recent: 'M3.2 10a7 7 0 102.1-5L3 7.3M3 3.5v3.8h3.8M10.2 6.2V10l2.8 1.7',
  shelf: 'M3 3.5h6v5.5H3zM11 3.5h6v5.5h-6zM3 11h6v5.5H3zM11 11h6v5.5h-6z',
  more: 'M3.5 5.5h13M3.5 10h13M3.5 14.5h13',
  desk: 'M2.5 3.5h9v6h-9zM13.5 3.5h4v6h-4zM2.5 11.5h15v5h-15z',
  panel: 'M2 5h16v10H2zM5.5 8h.1M8.5 8h.1M11.5 8h.1M14.5 8h.1M5.5 11v1.5M8.5 11v1.5M11.5 11v1.5M14.5 11v1.5',
  play: 'M2.5 3.5h15v11h-15zM7 17h6M6 7l2.5 2L6 11M10.5 11h3',
  code: 'M6.5 6l-4 4 4 4M13.5 6l4 4-4 4M11.3 4.5l-2.6 11',
  tape: 'M2 6h16v8H2zM5 8.7h.1M8 11.3h.1M8 8.7h.1M11 8.7h.1M14 11.3h.1M15 8.7h.1',
  toggle: 'M9 17a3.5 3.5 0 100-7 3.5 3.5 0 000 7zM9 13.5l3-8M12.5 5.5a1.3 1.3 0 100-2.6 1.3 1.3 0 000 2.6z',
  left: 'M12.5 4.5L7 10l5.5 5.5',
  right: 'M7.5 4.5L13 10l-5.5 5.5',
  up: 'M4.5 12.5L10 7l5.5 5.5',
  down: 'M4.5 7.5L10 13l5.5-5.5',
  download: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12',
  bin: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6M8.6 9v4.5M11.4 9v4.5',
  help: 'M10 18a8 8 0 100-16 8 8 0 000 16zM7.7 8a2.3 2.3 0 114 1.5c-.8.7-1.7 1-1.7 2.2M10 14.3v.1',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="glyph" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
