import { DISK_KINDS, type Disk, type DiskKind, MOST_TRACKS } from '../machine/disk.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { asciiText, concatBytes, NO_BYTES } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import {
  BOOT_LAYOUT,
  DATA_BYTES,
  dataIn,
  FILE_LAYOUT,
  interleave,
  isSound,
  makeSector,
  type SectorLayout,
} from './mits-sector.ts';
import type { InputFile } from './recognise.ts';

const { tracks: STANDARD_TRACKS, trackBytes: TRACK_BYTES } = DISK_KINDS['8-inch disk'];
const MINIDISK_BYTES = DISK_KINDS.minidisk.tracks * DISK_KINDS.minidisk.trackBytes;
/** As it is, and filled out to whole CP/M records. */
const MINIDISK_SIZES = [MINIDISK_BYTES, 76_800];
const MOST_PADDING = 1024;
const BOOT_TRACKS: Record<DiskKind, number> = { '8-inch disk': 6, minidisk: 4 };
const UNUSED = 0xe5;
const SIMH_BYTES = 254 * TRACK_BYTES;

const OTHER_KINDS: [sizes: number[], what: string][] = [
  [[256_256], 'an IBM 3740 disk, for a Tarbell or other soft-sectored controller'],
  [
    [509_184, 512_512, 625_920, 1_021_696, 1_025_024, 1_256_704],
    'a double-density 8-inch disk, for a soft-sectored controller',
  ],
  [[89_600, 179_200, 358_400], 'a North Star disk'],
  [[4_988_928, 9_977_856], 'an Altair hard disk, for the 88-HDSK controller'],
  [[1_525_760], 'an FDC+ 1.5 MB disk, with one 10,240-byte sector to a track'],
  [[4_177_920], 'a z80pack hard disk'],
  [[8_388_608], 'an 8 MB hard disk with plain sectors, such as SIMH uses'],
  [[143_360], 'an Apple II disk'],
  [[368_640, 737_280, 1_228_800, 1_474_560], 'a PC disk'],
];

function isEightInchSize(size: number): boolean {
  const tracks = Math.floor(size / TRACK_BYTES);
  return tracks >= STANDARD_TRACKS && tracks <= MOST_TRACKS && size % TRACK_BYTES < MOST_PADDING;
}

export const isDiskSize = (size: number): boolean => MINIDISK_SIZES.includes(size) || isEightInchSize(size);

/** MITS software starts a sector with its track number and bit 7, and ends it with a mark. */
function hasMitsSectors(bytes: Uint8Array, kind: DiskKind, firstTrack = 0): boolean {
  const { tracks, trackBytes } = DISK_KINDS[kind];
  return Array.from({ length: tracks }, (_, track) => bytes.subarray(track * trackBytes)).some(
    (sector, track) =>
      track >= firstTrack &&
      sector[0] === (track | 0x80) &&
      [BOOT_LAYOUT, FILE_LAYOUT].some(({ endMark }) => sector[endMark] === 0xff),
  );
}

/** An 8-inch image may be cut short at just this size. The two kinds look alike only on track 0. */
function isMinidisk(bytes: Uint8Array): boolean {
  const padding = bytes.length - MINIDISK_BYTES;
  if (padding < 0 || padding >= MOST_PADDING) return false;
  if (hasMitsSectors(bytes, 'minidisk', 1)) return true;
  return MINIDISK_SIZES.includes(bytes.length) && !hasMitsSectors(bytes, '8-inch disk', 1);
}

/** An image of another kind may divide into our tracks all the same. */
function impostorOf(bytes: Uint8Array): string | undefined {
  const size = bytes.length;
  if ([STANDARD_TRACKS, MOST_TRACKS].includes(Math.floor(size / TRACK_BYTES)) || hasMitsSectors(bytes, '8-inch disk'))
    return undefined;
  if (size === SIMH_BYTES)
    return "this is one of SIMH's own 254-track disks, such as cpm2.dsk, which need SIMH's boot ROM and its CP/M; an 88-DCDD image has 337,568 bytes";
  if (size % TRACK_BYTES === 0) return undefined;
  return `at ${size.toLocaleString('en-US')} bytes, and with no Altair sectors in it, it is of another kind than an 88-DCDD image`;
}

function refusalOf(bytes: Uint8Array): string | undefined {
  const size = bytes.length;
  const imageDisk =
    asciiText(bytes.subarray(0, 4)) === 'IMD ' ? 'an ImageDisk file of a soft-sectored disk' : undefined;
  const other = imageDisk ?? OTHER_KINDS.find(([sizes]) => sizes.includes(size))?.[1];
  if (other) return `this is ${other}; the drives take only Altair 8-inch disks and minidisks, with 137-byte sectors`;
  if (isMinidisk(bytes)) return undefined;
  if (isEightInchSize(size)) return impostorOf(bytes);
  const isSmall = hasMitsSectors(bytes, 'minidisk', 1);
  const { tracks, trackBytes } = DISK_KINDS[isSmall ? 'minidisk' : '8-inch disk'];
  const fault =
    size < tracks * trackBytes
      ? `it ends on track ${Math.floor(size / trackBytes)}, so it is cut short or of another kind`
      : 'it is of another kind';
  return `at ${size.toLocaleString('en-US')} bytes ${fault}; an 88-DCDD image has 337,568, or 8,978,432 for the 8 MB kind, and a minidisk 76,720`;
}

/** What the sectors hold is not checked: good disks have unformatted ones. */
export function readDisk({ name, bytes }: InputFile): Disk {
  const refusal = refusalOf(bytes);
  if (refusal) throw new InputError(`${name}: ${refusal}`);
  const { trackBytes } = DISK_KINDS[isMinidisk(bytes) ? 'minidisk' : '8-inch disk'];
  const count = Math.floor(bytes.length / trackBytes);
  const tracks = Array.from({ length: count }, (_, track) => bytes.slice(track * trackBytes, (track + 1) * trackBytes));
  return { name, tracks, padding: bytes.slice(count * trackBytes), writeProtected: false, changed: false };
}

export const writeDisk = ({ tracks, padding }: Disk): Uint8Array => concatBytes([...tracks, padding]);

/** As CP/M has it. A sector has seven bits for its track, so an 8 MB disk starts over every 128. */
export const layoutOn = (kind: DiskKind, track: number): SectorLayout =>
  track % 128 < BOOT_TRACKS[kind] ? BOOT_LAYOUT : FILE_LAYOUT;

/** Formatted, and empty as CP/M sees it. Disk BASIC wants its own DSKINI. */
export function blankDisk(name: string, kind: DiskKind = '8-inch disk', trackCount = DISK_KINDS[kind].tracks): Disk {
  const { sectors } = DISK_KINDS[kind];
  const unused = new Uint8Array(DATA_BYTES).fill(UNUSED);
  const tracks = Array.from({ length: trackCount }, (_, track) =>
    concatBytes(
      Array.from({ length: sectors }, (__, place) =>
        makeSector(layoutOn(kind, track), track, interleave(place, sectors), unused),
      ),
    ),
  );
  return { name, tracks, padding: NO_BYTES, writeProtected: false, changed: false };
}

/** Why a disk that is not bootable will not boot. */
export function bootRefusalOf({ tracks }: Disk): string {
  const simh =
    tracks.length * TRACK_BYTES === SIMH_BYTES
      ? "; it has the size of SIMH's own disks, which need SIMH's boot ROM"
      : '';
  return `it has no system to boot in sector 0 of track 0${simh}; put it in another drive`;
}

export function isBootable({ tracks: [first] }: Disk): boolean {
  const data = dataIn(first, BOOT_LAYOUT);
  return isSound(first, BOOT_LAYOUT) && data.some((byte) => byte !== data[0]);
}

/** Timesharing BASIC runs only on its own jumpers. */
export function wishesOf(disk: Disk): Wishes {
  return {
    sense: 0,
    ...(/T\/S DISK BASIC|SHARING BASIC/.test(asciiText(concatBytes(disk.tracks.slice(0, BOOT_TRACKS['8-inch disk']))))
      ? { jumpers: { disk: 0, rtc: 1, '2sio': 2 } }
      : {}),
  };
}
