/** Rounded up, since it is time that is left. */
export function timeText(seconds: number): string {
  return `${Math.floor(Math.ceil(seconds) / 60)}:${String(Math.ceil(seconds) % 60).padStart(2, '0')}`;
}
