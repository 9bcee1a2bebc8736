import type { ComponentChildren, JSX } from 'preact';
import { isOtherSound, isWav, SIGNATURE_BYTES } from '../../audio/signatures.ts';
import { checkFileSize } from '../../formats/file-size.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { attempt } from '../state/notices.ts';

async function bytesOf(name: string, part: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw new InputError(`${name}: the browser could not read it; is it a folder?`);
  }
}

interface ReadOptions {
  largestBytes?: number;
  /** A recording is read in slices, and comes as the bytes that are heard in it. */
  hears?: boolean;
}

async function readFile(file: File, { largestBytes, hears }: ReadOptions): Promise<InputFile> {
  const { name, size } = file;
  if (hears && size > 0) {
    const head = await bytesOf(name, file.slice(0, SIGNATURE_BYTES));
    if (isWav(head) || isOtherSound(name, head)) return (await import('../state/recordings.ts')).hear(name, file);
  }
  naming(name, () => checkFileSize(size, largestBytes));
  return { name, bytes: await bytesOf(name, file) };
}

export function withFiles(
  files: Iterable<File>,
  use: (files: InputFile[]) => unknown,
  options: ReadOptions = {},
): void {
  const chosen = [...files];
  if (chosen.length === 0) return;
  void attempt(async () => {
    const read: InputFile[] = [];
    // In turn, since one recording is heard at a time.
    for (const file of chosen) read.push(await readFile(file, options));
    return use(read);
  });
}

interface FileButtonProps extends ReadOptions {
  label: string;
  class?: string;
  multiple?: boolean;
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
  hears,
  onChosen,
  onFiles,
  children,
}: FileButtonProps): JSX.Element {
  const choose = (input: HTMLInputElement): void => {
    withFiles(input.files ?? [], onFiles, { largestBytes, hears });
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
