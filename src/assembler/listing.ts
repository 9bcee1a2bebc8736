import { OPCODES } from '../cpu/opcodes.ts';
import { addressText, byteText, type Radix } from '../support/numbers.ts';
import type { Assembly } from './assemble.ts';

const BYTES_PER_LINE = 4;

export function tStatesText(opcode: number): string {
  const { tStates, tStatesTaken } = OPCODES[opcode];
  return tStatesTaken ? `${tStates}/${tStatesTaken}` : String(tStates);
}

/** Each line with its address, bytes and T-states, then the symbols. A + marks a line that a macro made. */
export function writeListing({ rows, symbols }: Assembly, radix: Radix): string {
  const addressWidth = addressText(0, radix).length;
  const bytesWidth = (byteText(0, radix).length + 1) * BYTES_PER_LINE;
  const columns = (address: string, bytes: string, tStates: string, rest: string): string =>
    `${address.padEnd(addressWidth)}  ${bytes.padEnd(bytesWidth)}${tStates.padStart(5)} ${rest}`.trimEnd();
  const lines = [columns('ADDR', 'BYTES', 'T', ' LINE  SOURCE')];
  let file = rows[0]?.line.file;
  for (const [index, { line, address, bytes, kind }] of rows.entries()) {
    const again = line === rows[index - 1]?.line;
    if (line.file !== file && !line.via?.expanding) {
      file = line.file;
      lines.push(columns('', '', '', `       ; in ${file}`));
    }
    const source = again ? '' : `${String(line.number).padStart(5)}${line.via?.expanding ? '+' : ' '} ${line.text}`;
    for (let offset = 0; offset === 0 || offset < bytes.length; offset += BYTES_PER_LINE) {
      const at = address === undefined ? '' : addressText((address + offset) & 0xffff, radix);
      const some = bytes.slice(offset, offset + BYTES_PER_LINE).map((byte) => byteText(byte, radix));
      lines.push(
        columns(
          at,
          kind === 'value' ? '=' : some.join(' '),
          kind === 'code' ? tStatesText(bytes[0]) : '',
          offset ? '' : source,
        ),
      );
    }
  }
  const sorted = [...symbols].sort((one, other) => (one.name < other.name ? -1 : 1));
  return `${[...lines, '', 'SYMBOLS', ...sorted.map(({ name, value }) => `${addressText(value, radix)}  ${name}`)].join('\n')}\n`;
}
