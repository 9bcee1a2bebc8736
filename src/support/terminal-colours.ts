/** The video terminal's colours, by the names that xterm.js gives them. */
export const TERMINAL_COLOURS = {
  background: '#0d100e',
  foreground: '#b9f0bf',
  cursor: '#b9f0bf',
  selectionBackground: '#3d6b48',
  red: '#f0523f',
  green: '#4fbf67',
  yellow: '#e2a93f',
  blue: '#4f8fd0',
  magenta: '#b878d0',
  cyan: '#45bfc0',
} as const;
