// Programs that come as printed numbers. The page shows how it has read them before anything touches the machine.
import { signal } from '@preact/signals';
import { InputError } from '../../support/input-error.ts';
import type { Listing } from './course/guide.ts';

const LONGEST_TEXT = 4 * 2 ** 20;

export const printedText = signal<{ name: string; text: string } | undefined>(undefined);
export const togglingSheet = signal<{ title: string; listing: Listing } | undefined>(undefined);

export function showPrinted(name: string, text: string): void {
  if (text.length > LONGEST_TEXT)
    throw new InputError('That is more than the 4 MB of text that can be read as a program.');
  printedText.value = { name, text };
}
