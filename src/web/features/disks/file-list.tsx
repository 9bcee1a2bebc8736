// A list of files, wherever they are kept.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { kilobytes } from '../../../support/numbers.ts';
import { attempt } from '../../state/notices.ts';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { FileViewer } from './file-viewer.tsx';
import './file-list.css';

const SOURCE_NAME = /\.(asm|mac|lib|inc|src|a80|z80)$/i;

export interface ListedFile {
  name: string;
  size: number;
  /** A word or two, such as "read-only". */
  note?: string;
}

/** Any of the functions may throw an InputError, which is shown. */
interface FileListProps<File> {
  label: string;
  files: readonly File[];
  /** The bytes to show when a file's name is clicked. */
  onView(file: File): Uint8Array | Promise<Uint8Array>;
  onDownload(file: File): unknown;
  onDelete?(file: File): unknown;
  /** Offered for files that are named as sources. */
  onEdit?(file: File): unknown;
}

export function FileList<File extends ListedFile>(props: FileListProps<File>): JSX.Element {
  const { label, files, onView, onDownload, onDelete, onEdit } = props;
  const [viewed, setViewed] = useState<{ file: File; bytes: Uint8Array }>();
  const view = (file: File): Promise<void> => attempt(async () => setViewed({ file, bytes: await onView(file) }));
  const editOf = ({ name }: File): typeof onEdit => (SOURCE_NAME.test(name) ? onEdit : undefined);
  const tool = (file: File, icon: IconName, verb: string, work?: (file: File) => unknown): JSX.Element | undefined =>
    work && (
      <button
        type="button"
        class="quiet icon"
        title={verb}
        aria-label={`${verb} ${file.name}`}
        onClick={() => attempt(() => work(file))}
      >
        <Icon name={icon} />
      </button>
    );
  const fromViewer = (file: File, work: (file: File) => unknown) => (): void => {
    setViewed(undefined);
    void attempt(() => work(file));
  };
  const editViewed = viewed && editOf(viewed.file);
  return (
    <>
      <ul class="file-list" aria-label={label}>
        {files.map((file) => (
          <li key={`${file.name} ${file.note}`}>
            <button
              type="button"
              class="quiet file-name"
              aria-label={`View ${file.name} ${file.note ?? ''}`.trimEnd()}
              onClick={() => view(file)}
            >
              <span class="mono">{file.name}</span> <span class="dim file-note">{file.note}</span>
            </button>
            {tool(file, 'code', 'Edit', editOf(file))}
            <span class="dim file-size">{kilobytes(file.size)}</span>
            {tool(file, 'download', 'Download', onDownload)}
            {tool(file, 'bin', 'Delete', onDelete)}
          </li>
        ))}
      </ul>
      {viewed && (
        <FileViewer name={viewed.file.name} bytes={viewed.bytes} onClose={() => setViewed(undefined)}>
          {editViewed && (
            <button type="button" onClick={fromViewer(viewed.file, editViewed)}>
              Open in the editor
            </button>
          )}
          <button type="button" onClick={fromViewer(viewed.file, onDownload)}>
            Download
          </button>
        </FileViewer>
      )}
    </>
  );
}
