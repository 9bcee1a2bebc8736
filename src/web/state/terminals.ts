import { signal } from '@preact/signals';
import { onFrame, tell } from './connection.ts';
import { Transcript } from './transcript.ts';

/** The main terminal's, and that of the one on the 2SIO's other port. */
export const transcripts: readonly Transcript[] = [new Transcript(), new Transcript()];
export const secondLineUsed = signal<boolean>(false);

onFrame(({ printing }) => {
  for (const [line, each] of printing.entries()) {
    const { length } = each.bytes;
    if (length > 0 || each.replaces)
      void transcripts[line].take(each).then(() => tell({ type: 'shown', bytes: length }));
  }
  if (printing[1].bytes.length > 0) secondLineUsed.value = true;
});
