import { signal } from '@preact/signals';

/** Stops the decoding of a recording, which must not boot over something that was opened after it. */
export const listening = signal<AbortController | undefined>(undefined);
