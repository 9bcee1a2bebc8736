import type { ComponentChildren, JSX } from 'preact';
import { checkFileSize } from '../../formats/file-size.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { attempt } from '../state/notices.ts';

async function readFile(file: File, largestBytes?: number): Promise<InputFile> {
  const { name, size } = file;
  naming(name, () => checkFileSize(size, largestBytes));
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError(`${name}: the browser could not read it; is it a folder?`);
  }
}

export function withFiles(files: Iterable<File>, use: (files: InputFile[]) => unknown, largestBytes?: number): void {
  const chosen = [...files];
  if (chosen.length > 0)
    void attempt(async () => use(await Promise.all(chosen.map((file) => readFile(file, largestBytes)))));
}

interface FileButtonProps {
  label: string;
  class?: string;
  multiple?: boolean;
  largestBytes?: number;
  /** Called before the files are read, and so before any complaint about them. */
  onChosen?(): void;
  onFiles(files: InputFile[]): unknown;
  children: ComponentChildren;
}

export function FileButton({
  label,
  class: kind = '',
  multiple,
  largestBytes,
  onChosen,
  onFiles,
  children,
}: FileButtonProps): JSX.Element {
  const choose = (input: HTMLInputElement): void => {
    withFiles(input.files ?? [], onFiles, largestBytes);
    onChosen?.();
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  return (
    <label class={`button ${kind}`}>
      {children}
      <input
        class="unseen"
        type="file"
        multiple={multiple}
        aria-label={label}
        onChange={({ currentTarget }) => choose(currentTarget)}
      />
    </label>
  );
}
