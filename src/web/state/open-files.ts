import type { InputFile } from '../../formats/recognise.ts';
import { listening } from './listening.ts';

/** The readers of files, and the assembler, are fetched only when a file comes. */
export async function openFiles(files: InputFile[]): Promise<void> {
  listening.peek()?.abort();
  await (await import('./opening.ts')).openInputFiles(files);
}
