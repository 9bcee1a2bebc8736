import type { JSX } from 'preact';

const PATHS = {
  close: 'M5 5l10 10M15 5L5 15',
  open: 'M2.5 15.5v-11h5l2 2h8v9z',
  sound: 'M3 8v4h3l4 3.5v-11L6 8zM13 7.5a3.5 3.5 0 010 5M15 5a7 7 0 010 10',
  muted: 'M3 8v4h3l4 3.5v-11L6 8zM13.5 8l4 4M17.5 8l-4 4',
  radio: 'M2.5 7.5h15v9h-15zM5 7.5l9-4.5M7 14a2 2 0 100-4 2 2 0 000 4zM12 10.5h3M12 13.5h3',
  link: 'M8.5 11.5l3-3M9 5.8l1.4-1.4a3.7 3.7 0 015.2 5.2L14.2 11M11 14.2l-1.4 1.4a3.7 3.7 0 01-5.2-5.2L5.8 9',
  enlarge: 'M4 9V4h5M4 4l5 5M16 11v5h-5M16 16l-5-5',
  recent: 'M3.2 10a7 7 0 102.1-5L3 7.3M3 3.5v3.8h3.8M10.2 6.2V10l2.8 1.7',
  help: 'M10 18a8 8 0 100-16 8 8 0 000 16zM7.7 8a2.3 2.3 0 114 1.5c-.8.7-1.7 1-1.7 2.2M10 14.3v.1',
};

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="glyph" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
