import { type ReadonlySignal, signal } from '@preact/signals';
import { InputError } from '../../support/input-error.ts';

const LINGER_MS = 9000;

export interface NoticeAction {
  text: string;
  hint?: string;
  /** It is given what the notice's address fields hold. */
  run(addresses: number[]): unknown;
}

export interface Notice {
  /** A notice replaces any earlier one on the same topic. */
  topic: string;
  tone: 'news' | 'warning' | 'error';
  text: string;
  /** Under the text: addresses that can be changed, a link to copy, and buttons. */
  addresses?: { label: string; value: number }[];
  link?: string;
  /** A bar, from 0 to 1, for work that takes a while. */
  progress?: ReadonlySignal<number | undefined>;
  actions?: NoticeAction[];
  /** How long it stays. Without this, only plain news goes by itself. */
  lingerMs?: number;
}

export const notices = signal<Notice[]>([]);

export function dismiss(topic: string): void {
  notices.value = notices.peek().filter((notice) => notice.topic !== topic);
}

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  notices.value = [...notices.peek(), notice];
  const { lingerMs = notice.tone === 'news' && !notice.actions?.length && !notice.link ? LINGER_MS : undefined } =
    notice;
  if (lingerMs) setTimeout(() => notices.peek().includes(notice) && dismiss(notice.topic), lingerMs);
}

/** The user has called something off, and need not be told so. */
export class Cancelled extends Error {}

/** Runs `work`, and tells the user if what they gave it was at fault. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    dismiss('refusal');
    await work();
  } catch (error) {
    if (error instanceof Cancelled) return;
    if (!(error instanceof InputError)) throw error;
    notify({ topic: 'refusal', tone: 'error', text: error.message });
  }
}
