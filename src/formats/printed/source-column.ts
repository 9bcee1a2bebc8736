// What a listing's source column can add to its bytes, or say against them.
import { assemble } from '../../assembler/assemble.ts';
import { INSTRUCTIONS } from '../../assembler/instruction-set.ts';
import { OPCODES } from '../../cpu/opcodes.ts';
import { parseNumber } from '../../support/numbers.ts';
import type { Line, Sheet } from './lines.ts';
import { valueIn } from './notations.ts';
import type { Row } from './rows.ts';

const NAME = /(?<![\w$])[a-z?@_][\w$?@]*/gi;
const keyOf = (name: string): string => name.toUpperCase().replaceAll('$', '');

/** The statement and whatever follows it on the line. */
export const sourceOf = ({ statement, words, text }: Line): string =>
  statement ? text.slice(words[statement.at].offset) : '';

export class SourceColumn {
  private readonly symbols = new Map<string, number>();

  constructor(sheet: Sheet, rows: Row[]) {
    for (const { words, statement } of sheet.lines) {
      const value = words[0]?.after === '=' ? valueIn(words[0], 16) : undefined;
      if (value !== undefined && statement?.at === 2) this.symbols.set(keyOf(words[1].text), value);
    }
    // ASM gives no address to a label on a line by itself.
    const addresses = new Map(rows.map(({ line, address }) => [line.number, address?.value]));
    let following: number | undefined;
    for (const { number, words } of sheet.lines.toReversed()) {
      following = addresses.get(number) ?? following;
      if (words.length === 1 && following !== undefined) this.symbols.set(keyOf(words[0].text), following);
    }
    for (const { address, line, words } of rows) {
      const { statement } = line;
      const label = statement ? line.words[statement.at - 1] : line.words.findLast(({ after }) => after === ':');
      if (address && label && !words.includes(label) && /^[a-z?@_]/i.test(label.text))
        this.symbols.set(keyOf(label.text), address.value);
    }
  }

  /** The bytes that a statement makes at an address, if the listing defines all that it names. */
  bytesOf(source: string, address: number): number[] | undefined {
    const names = new Map((source.replace(/'[^']*'/g, '').match(NAME) ?? []).map((name) => [keyOf(name), name]));
    const known = [...names].flatMap(([key, name]) =>
      this.symbols.has(key) ? `${name} EQU ${this.symbols.get(key)}` : [],
    );
    const { ok, segments } = assemble([...known, ` ORG ${address}`, ` ${source}`].join('\n'));
    return ok && segments.length === 1 && segments[0].address === address ? [...segments[0].bytes] : undefined;
  }

  /** The value of a statement's last operand, if that is a plain number or a name. */
  operandOf({ statement, words, text }: Line): number | undefined {
    const last = words[words.length - 1];
    if (!statement || statement.at === words.length - 1 || /^[^;]*[-+*(]/.test(text.slice(words[statement.at].offset)))
      return undefined;
    return this.symbols.get(keyOf(last.text)) ?? (last.marked ? valueIn(last, last.marked) : parseNumber(last.text));
  }
}

/** A warning if a row's opcode is not the instruction that is written beside it. */
export function disagreementIn({ line, bytes, agrees, words }: Row): string | undefined {
  const { statement } = line;
  const instruction = statement && INSTRUCTIONS.get(statement.name);
  if (!statement || !instruction || agrees === undefined) return undefined;
  const fields = line.words
    .slice(statement.at + 1, statement.at + 1 + instruction.fields.length)
    .map(({ text }) => text.toUpperCase());
  const opcode = instruction.opcodes.get(fields.join());
  if (opcode === undefined || opcode === bytes[0] || (agrees && fields.length === 0)) return undefined;
  // "in", "out" and "call" begin remarks too.
  if (fields.length === 0 && /[a-z]/.test(line.words[statement.at].text) && !line.words.at(-1)?.isNumeric)
    return undefined;
  const { mnemonic, operands } = OPCODES[bytes[0]];
  const [is, says] = [`${mnemonic} ${operands.join()}`.trim(), `${statement.name} ${fields.join()}`.trim()];
  return `line ${line.number}: ${words[0].text} is ${is}, but the line says ${says}; the number is what is loaded`;
}
