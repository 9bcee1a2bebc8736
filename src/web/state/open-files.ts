import type { InputFile } from '../../formats/recognise.ts';

/** The readers of files, and the assembler, are fetched only when a file comes. */
export async function openFiles(files: InputFile[]): Promise<void> {
  await (await import('./opening.ts')).openInputFiles(files);
}
