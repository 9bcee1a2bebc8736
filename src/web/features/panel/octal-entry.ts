const PAUSE_MS = 2000;

/** Typing a number onto the toggles, one octal group to a key, as on a calculator. */
export class OctalEntry {
  private lastKeyAtMs = Number.NEGATIVE_INFINITY;

  /** Returns the toggles after `key`, or undefined if it is not an octal digit or Backspace. */
  type(key: string, toggles: number, nowMs: number): number | undefined {
    if (!/^([0-7]|Backspace)$/.test(key)) return undefined;
    const continues = nowMs - this.lastKeyAtMs < PAUSE_MS;
    this.lastKeyAtMs = nowMs;
    if (key === 'Backspace') return toggles >> 3;
    return ((continues ? toggles << 3 : 0) | Number(key)) & 0xffff;
  }

  /** Makes the next digit start a fresh number. */
  finish(): void {
    this.lastKeyAtMs = Number.NEGATIVE_INFINITY;
  }
}
