import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Directory } from '../../../filesystems/directory.ts';
import { readDirectory } from '../../../filesystems/filesystems.ts';
import { hostNameOf } from '../../../support/cpm-files.ts';
import { unlessFaulty } from '../../../support/input-error.ts';
import { counted, kilobytes } from '../../../support/numbers.ts';
import { deleteFile, editFile, putFiles } from '../../state/disk-files.ts';
import { diskIn } from '../../state/disks.ts';
import { download } from '../../ui/download.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { FileList } from './file-list.tsx';

/** A disk that is being written to is read again after a rest, which is longer for one that is slow to read. */
const REST = { leastMs: 300, timesReading: 4 };
const NO_DIRECTORY = 'No directory of CP/M, Disk BASIC or Altair DOS can be read on this disk.';

interface ContentsProps {
  directory: Directory;
  /** The drive, if its files may be changed. */
  drive?: number;
  children?: ComponentChildren;
}

export function Contents({ directory, drive, children }: ContentsProps): JSX.Element {
  const { system, files, freeBytes, faults } = directory;
  const usedBytes = files.reduce((sum, { size }) => sum + size, 0);
  return (
    <>
      <div class="row disk-summary">
        <span>
          {system} <span class="dim">· {counted(files.length, 'file')} ·</span> {kilobytes(freeBytes)} free
        </span>
        <span class="disk-meter" style={{ '--used': usedBytes / (usedBytes + freeBytes || 1) }} />
        {drive !== undefined && (
          <FileButton label={`Add files to drive ${drive}`} multiple onFiles={(chosen) => putFiles(drive, chosen)}>
            Add files
          </FileButton>
        )}
        {children}
      </div>
      {faults.length > 0 && <p class="bad">The directory is damaged: {faults[0]}.</p>}
      {files.length === 0 && drive !== undefined && (
        <p class="dim disk-empty">Drop files here to put them on the disk.</p>
      )}
      <FileList
        label="Files"
        files={files.map((file) => ({ ...file, note: file.notes.join(', ') }))}
        onView={({ read }) => read()}
        onDownload={({ name, read }) => download(hostNameOf(name), read())}
        onDelete={drive === undefined ? undefined : (file) => deleteFile(drive, file)}
        onEdit={(file) => editFile(file)}
      />
    </>
  );
}

/** The directory, or why there is none. */
async function directoryIn(drive: number): Promise<Directory | string | undefined> {
  const disk = await diskIn(drive);
  return disk ? (unlessFaulty(() => readDirectory(disk.tracks)) ?? NO_DIRECTORY) : undefined;
}

interface DriveContentsProps {
  drive: number;
  revision: number;
  writeProtected: boolean;
}

export function DriveContents({ drive, revision, writeProtected }: DriveContentsProps): JSX.Element | null {
  const [directory, setDirectory] = useState<Directory | string>();
  const restUntil = useRef(0);
  useEffect(() => {
    const read = async (): Promise<void> => {
      const start = performance.now();
      restUntil.current = start + REST.leastMs;
      setDirectory(await directoryIn(drive));
      restUntil.current += (performance.now() - start) * REST.timesReading;
    };
    const timer = setTimeout(read, restUntil.current - performance.now());
    return () => clearTimeout(timer);
  }, [drive, revision]);
  if (typeof directory !== 'object') return directory ? <p class="dim disk-empty">{directory}</p> : null;
  const mayChange = directory.isWritable && directory.faults.length === 0 && !writeProtected;
  return <Contents directory={directory} drive={mayChange ? drive : undefined} />;
}
