// What any disk's directory comes down to.

export interface FileOnDisk {
  /** In printable ASCII, but else as the disk has it: see `hostNameOf`. */
  name: string;
  /** CP/M's user number. */
  user: number;
  size: number;
  /** Such as "read-only". */
  notes: string[];
  /** Refuses a damaged file. */
  read(): Uint8Array;
}

export interface Directory {
  system: 'CP/M' | 'Disk BASIC or DOS';
  files: FileOnDisk[];
  freeBytes: number;
  /** What is wrong with the directory, if anything. */
  faults: string[];
  /** Whether files may be added and removed. */
  isWritable: boolean;
}

export const inNameOrder = (one: FileOnDisk, other: FileOnDisk): number =>
  one.user - other.user || Number(one.name > other.name) - Number(one.name < other.name);
