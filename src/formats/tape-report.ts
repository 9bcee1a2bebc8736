import { endOf } from '../machine/image.ts';
import { addressText, counted, hex, type Radix } from '../support/numbers.ts';
import type { MitsTape, TapePart } from './mits-tape.ts';

export function describePart(part: TapePart, radix: Radix): string {
  const at = (address: number): string => addressText(address, radix);
  switch (part.kind) {
    case 'blank':
      return 'blank tape';
    case 'noise':
      return `noise: ${counted(part.length, 'stray byte')}`;
    case 'trailer':
      return 'trailer';
    case 'leader':
      return `leader: ${part.length} x ${radix === 'hex' ? hex(part.value, 2) : part.value.toString(8)}`;
    case 'loader':
      return `checksum loader for ${at(part.page << 8)}`;
    case 'name':
      return `name record: ${part.name} ${part.comment}`.trimEnd();
    case 'load':
      return `load record ${part.number}: ${at(part.address)}-${at(part.address + part.count - 1)}`;
    case 'end':
      return `end record: start at ${at(part.start)}`;
  }
}

/** A tape's parts, a line each, and then its totals. Addresses are hex and offsets decimal. */
export function reportOn({ parts, segments, loader, start, warnings }: MitsTape): string {
  const rows = parts.map((part) => {
    const checksum =
      part.kind === 'load' ? `, ${counted(part.count, 'byte')}, checksum ${hex(part.checksum, 2)} good` : '';
    return `${String(part.offset).padStart(6)} ${String(part.length).padStart(6)}  ${describePart(part, 'hex')}${checksum}`;
  });
  const leader =
    parts.findLast(({ kind }) => kind === 'leader') ??
    parts.find(({ kind, offset }) => kind === 'blank' && offset === 0);
  const totals = [
    `Size: ${parts.reduce((size, { length }) => size + length, 0)} bytes`,
    `Leader: ${leader ? `${leader.length} x ${hex(loader?.length ?? 0, 2)}` : 'none'}`,
    `Loader page: ${loader ? hex(loader.page, 2) : 'none'}`,
    `Load records: ${parts.filter(({ kind }) => kind === 'load').length}`,
    `Loads: ${segments.map((segment) => `${hex(segment.address, 4)}-${hex(endOf(segment) - 1, 4)}`).join(', ')}`,
    `Start: ${hex(start, 4)}`,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  return `${['Offset Length  Part', ...rows, '', ...totals].join('\n')}\n`;
}
