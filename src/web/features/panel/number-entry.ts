import { parseShownNumber, type Radix } from '../../../support/numbers.ts';

const PAUSE_MS = 2000;
const DIGITS: Record<Radix, { pattern: RegExp; base: number }> = {
  octal: { pattern: /^[0-7]$/, base: 8 },
  hex: { pattern: /^[\da-f]$/i, base: 16 },
};
const OCTAL_BYTE = /^[0-3][0-7]{2}$/;

/** Typing a number onto the toggles, a digit to a key as on a calculator, and as the page shows it: `377 000`. */
export class NumberEntry {
  private typed = '';
  private lastKeyAtMs = Number.NEGATIVE_INFINITY;

  /** Digits have been typed, and no switch worked since. */
  get isUnderWay(): boolean {
    return Number.isFinite(this.lastKeyAtMs);
  }

  /** Returns the toggles after `key`, or undefined if it is not a digit or Backspace. */
  type(key: string, toggles: number, nowMs: number, radix: Radix): number | undefined {
    const { pattern, base } = DIGITS[radix];
    if (!pattern.test(key) && key !== 'Backspace') return undefined;
    if (nowMs - this.lastKeyAtMs >= PAUSE_MS) this.typed = key === 'Backspace' ? toggles.toString(base) : '';
    this.lastKeyAtMs = nowMs;
    this.typed = key === 'Backspace' ? this.typed.trimEnd().slice(0, -1) : (this.typed + key).slice(-7);
    return (parseShownNumber(this.typed || '0', radix) ?? Number.parseInt(this.typed.replace(' ', ''), base)) & 0xffff;
  }

  /** Whether a space now may stand between an address's two bytes. If so, the next digits go on with the number. */
  takeSpace(nowMs: number, radix: Radix): boolean {
    const between = radix === 'octal' && OCTAL_BYTE.test(this.typed) && nowMs - this.lastKeyAtMs < PAUSE_MS;
    if (between) this.typed += ' ';
    return between;
  }

  /** Makes the next digit start a fresh number. */
  finish(): void {
    this.lastKeyAtMs = Number.NEGATIVE_INFINITY;
  }
}
