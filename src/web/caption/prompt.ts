import { signal } from '@preact/signals';

/** What a lesson is asking for. On a phone, where its pane is out of sight of the switches, the caption shows it. */
export const prompt = signal<string | undefined>(undefined);
