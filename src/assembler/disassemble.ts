import { instructionText } from '../cpu/disassembler.ts';
import { OPCODES } from '../cpu/opcodes.ts';
import type { Image } from '../machine/image.ts';
import { asciiText } from '../support/bytes.ts';
import { hex } from '../support/numbers.ts';

interface Piece {
  address: number;
  bytes: Uint8Array;
  /** False for an unlisted opcode, which has no mnemonic of its own, and for one that is cut short. */
  isInstruction: boolean;
}

const hexLiteral = (value: number, width: number): string => `${hex(value, width * 2).replace(/^[A-F]/, '0$&')}H`;
const labelFor = (address: number): string => `L${hex(address, 4)}`;

function* piecesOf(address: number, bytes: Uint8Array, entry: number | undefined): Generator<Piece> {
  for (let offset = 0; offset < bytes.length; ) {
    const { length, alias } = OPCODES[bytes[offset]];
    const at = address + offset;
    const swallowsEntry = entry !== undefined && entry > at && entry < at + length;
    const isInstruction = !alias && !swallowsEntry && offset + length <= bytes.length;
    const size = isInstruction ? length : 1;
    yield { address: at, bytes: bytes.subarray(offset, offset + size), isInstruction };
    offset += size;
  }
}

/** Source in the manual's language that assembles back to the same bytes. */
export function disassemble({ segments, start }: Image): string {
  const runs = segments.map(({ address, bytes }) => [...piecesOf(address, bytes, start)]);
  const pieces = runs.flat();
  const starts = new Set(pieces.map(({ address }) => address));
  // LXI is left out, since its operand is as often a count as an address.
  const refersToMemory = ({ bytes }: Piece): boolean => bytes.length === 3 && OPCODES[bytes[0]].mnemonic !== 'LXI';
  const labelled = new Set(
    pieces
      .filter(refersToMemory)
      .map(({ bytes }) => bytes[1] | (bytes[2] << 8))
      .filter((target) => starts.has(target)),
  );
  const lineFor = (piece: Piece): string => {
    const { address, bytes, isInstruction } = piece;
    const number = (value: number, width: number): string =>
      refersToMemory(piece) && labelled.has(value) ? labelFor(value) : hexLiteral(value, width);
    const [operation, operands = ''] = (
      isInstruction ? instructionText(bytes, number) : `DB ${hexLiteral(bytes[0], 1)}`
    ).split(' ');
    const label = labelled.has(address) ? `${labelFor(address)}:` : '';
    const dump = Array.from(bytes, (byte) => hex(byte, 2)).join(' ');
    // A ! would start a statement in Digital Research's dialect.
    const characters = asciiText(bytes).replace(/[^"-~]/g, '.');
    return `${label.padEnd(8)}${operation.padEnd(6)}${operands.padEnd(14)}; ${hex(address, 4)}  ${dump.padEnd(8)}  ${characters}`;
  };
  const lines = runs.flatMap((run) => [`        ORG   ${hexLiteral(run[0].address, 2)}`, ...run.map(lineFor)]);
  return `${[...lines, `        END${start === undefined ? '' : `   ${hexLiteral(start, 2)}`}`].join('\n')}\n`;
}
