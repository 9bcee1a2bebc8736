import { checkFileSize, type InputFile } from '../../formats/recognise.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { attempt } from '../notices/notices.ts';
import { openInputFiles } from './opening.tsx';

export async function readFile(file: File): Promise<InputFile> {
  const { name, size } = file;
  naming(name, () => checkFileSize(size));
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(`${name}: the browser could not read it; is it a folder?`);
  }
}

export function openFiles(files: File[]): void {
  if (files.length > 0) void attempt(async () => openInputFiles(await Promise.all(files.map(readFile))));
}

export function acceptDroppedFiles(): void {
  const show = (dropping: boolean): boolean => document.body.classList.toggle('dropping', dropping);
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => show(carriesFiles(event)) && event.preventDefault());
  addEventListener('dragleave', (event) => event.relatedTarget === null && show(false));
  const drop = (event: DragEvent): void => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    show(false);
    openFiles([...(event.dataTransfer?.files ?? [])]);
  };
  addEventListener('drop', drop, { capture: true });
}
