import type { Machine } from '../../machine/machine.ts';
import type { Picture } from '../../machine/picture.ts';
import { sameBytes } from '../../support/bytes.ts';
import type { PictureChange } from './protocol.ts';

const PICTURE_MS = 1000 / 60;
/** A picture that changed this lately is likely to change again. */
const MOVING_MS = 500;

function samePicture(one: Picture | undefined, other: Picture | undefined): boolean {
  if (!one || !other) return one === other;
  const settingsOf = ({ bytes: _, ...settings }: Picture): string => JSON.stringify(settings);
  return settingsOf(one) === settingsOf(other) && sameBytes(one.bytes, other.bytes);
}

/** Gives the page the video board's picture when it has changed, up to 60 times a second. */
export class PictureFeed {
  private sent?: Picture;
  private cause: PictureChange['cause'] = 'change';
  private dueAtMs = Number.NEGATIVE_INFINITY;

  constructor(private readonly machine: Machine) {}

  /** Another machine has come, and the page must hear of it even if it looks the same. */
  startAfresh(cause: 'load' | 'restore'): void {
    this.cause = cause;
  }

  /** `last` says that no other frame is on its way. */
  take(nowMs: number, last: boolean): PictureChange | undefined {
    const { cause } = this;
    if (cause === 'change' && nowMs < this.dueAtMs && !last) return undefined;
    const { picture } = this.machine;
    if (cause === 'change' && samePicture(picture, this.sent)) return undefined;
    this.sent = picture;
    this.cause = 'change';
    // The slack lets a frame come a little early after one that came late.
    this.dueAtMs = Math.min(Math.max(this.dueAtMs, nowMs - PICTURE_MS / 2), nowMs) + PICTURE_MS;
    return { picture, cause };
  }

  /** A program that only seems to be polling gets few frames, which would make a moving picture jerk. */
  longestRestMs(nowMs: number, spentMs: number): number {
    const moving = this.sent !== undefined && nowMs - this.dueAtMs < MOVING_MS;
    return moving ? Math.max(1, PICTURE_MS - spentMs) : Number.POSITIVE_INFINITY;
  }
}
