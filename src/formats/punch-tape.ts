import { LOADER, LOADER_PAGE_BYTES } from '../generated/firmware.ts';
import { endOf, type Image, startOf } from '../machine/image.ts';
import type { Segment } from '../machine/memory.ts';
import { type Wishes, writeSetupFlags } from '../machine/setup-flags.ts';
import { asciiBytes, concatBytes, sumOf } from '../support/bytes.ts';
import { writeLabel } from './tape-label.ts';
import { NAME_END, RECORD } from './tape-records.ts';

const LEADER_BYTES = 40;
const GAP_BYTES = 16;
const RECORD_BYTES = 128;
/** The pages in MITS's published bootstraps, which owners of a real Altair know by heart. */
const FAMILIAR_PAGES = [0x0f, 0x1f, 0x2f, 0x3f];

/** Page 0 holds the bootstrap, which would also drop, as leader, a loader byte one more than its offset. */
export function loaderPageFor({ segments }: Image, ramBytes = 0x10000): number | undefined {
  const isFree = (page: number): boolean =>
    !LOADER_PAGE_BYTES.includes(page - 1) &&
    segments.every((segment) => endOf(segment) <= page << 8 || segment.address >= (page << 8) + LOADER.length);
  const pages = [...FAMILIAR_PAGES, ...Array.from({ length: 255 }, (_, index) => index + 1)];
  return pages.find((page) => page << 8 < ramBytes && isFree(page));
}

function loadRecords(segments: readonly Segment[]): number[][] {
  const records: { address: number; record: number[] }[] = [];
  for (const segment of segments) {
    for (let offset = 0; offset < segment.bytes.length; offset += RECORD_BYTES) {
      const address = segment.address + offset;
      const summed = [address & 0xff, address >> 8, ...segment.bytes.subarray(offset, offset + RECORD_BYTES)];
      records.push({ address, record: [RECORD.load, summed.length - 2, ...summed, sumOf(summed)] });
    }
  }
  // Page 0 goes last, so that the bootstrap survives a failed load.
  return records
    .sort((one, other) => Number(one.address < 0x100) - Number(other.address < 0x100))
    .map(({ record }) => record);
}

/** A MITS absolute tape. It is bootable unless the program leaves no page for a loader. */
export function punchTape(program: Image & { name: string; wishes: Wishes }): Uint8Array {
  const page = loaderPageFor(program, program.wishes.ramBytes);
  const start = startOf(program);
  const gap = new Uint8Array(GAP_BYTES);
  const head =
    page === undefined
      ? []
      : [
          new Uint8Array(LEADER_BYTES).fill(LOADER.length),
          LOADER.map((byte, offset) => (LOADER_PAGE_BYTES.includes(offset) ? page : byte)).reverse(),
        ];
  const label = [RECORD.name, ...asciiBytes(writeLabel(program.name, writeSetupFlags(program.wishes))), NAME_END];
  return concatBytes([
    ...head,
    gap,
    label,
    ...loadRecords(program.segments),
    [RECORD.end, start & 0xff, start >> 8],
    gap,
  ]);
}
