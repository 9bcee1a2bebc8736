// Puts a table's rows into memory, and accounts for every address that does not follow from the one before.

import { INSTRUCTIONS } from '../../assembler/instruction-set.ts';
import { OPCODES } from '../../cpu/opcodes.ts';
import { MEMORY_BYTES } from '../../machine/constants.ts';
import { ImageBuilder } from '../../machine/image.ts';
import { counted } from '../../support/numbers.ts';
import { type Fit, lacksOperand } from './judge.ts';
import { addressAsPrinted } from './layouts.ts';
import type { Sheet } from './lines.ts';
import { valueIn } from './notations.ts';
import { faultAt } from './reading.ts';
import type { Row } from './rows.ts';
import { type SourceColumn, sourceOf } from './source-column.ts';

const LAST_INSTRUCTIONS = ['JMP', 'RET', 'HLT', 'PCHL'];
/** A listing shows at least this many bytes of a line before it cuts the rest. */
const FEWEST_SHOWN = 4;

export class Placer {
  readonly builder = new ImageBuilder();
  readonly warnings: string[] = [];
  readonly relocations: number[] = [];
  start?: number;
  hasOrigin = false;
  /** For each address, the line that filled it and the byte. */
  private readonly placed = new Map<number, { line: number; byte: number }>();
  private next = 0;
  private last?: Row;
  /** An ORG, a DS or an address on a line by itself has said that the next bytes go elsewhere. */
  private mayMove = false;
  /** How far the listed addresses are from where the bytes go, in code that is to be copied before it runs. */
  private phase = 0;
  private phaseBegins = false;
  private lastOpcode = 0;
  private owed = 0;
  /** A source may go back with ORG to patch itself, though code over its first byte is another program. */
  private isPatching = false;

  constructor(
    private readonly fit: Fit,
    private readonly sheet: Sheet,
    private readonly source: SourceColumn,
    private readonly swapsWords: boolean,
  ) {}

  take(row: Row, index: number): void {
    const { line, address, step } = row;
    if (row.isDoubtful) {
      this.warnings.push(`line ${line.number} begins with a number, but is taken for a remark and left out`);
      return;
    }
    if (row.fault) throw faultAt(line.number, row.fault);
    if (row.repeats) this.repeat(row, index);
    else if (row.bytes.length === 0) this.obey(row, index);
    else {
      const lastStep = this.last?.step;
      if (!this.fit.layout.addressing && step !== undefined && lastStep !== undefined && step !== lastStep + 1)
        throw faultAt(line.number, `step ${step} follows step ${lastStep}; is a line missing?`);
      if (!address && this.last && lacksOperand(this.last, row))
        throw faultAt(
          this.last.line.number,
          `this ${this.last.line.statement?.name} is short of the bytes of its operand`,
        );
      if (address && this.phaseBegins) [this.phase, this.phaseBegins] = [address.value - this.next, false];
      if (address) this.moveTo(address.value - this.phase, row, index);
      else if (this.fit.layout.addressing && !this.last && !this.hasOrigin)
        throw faultAt(line.number, 'these bytes come before the first address');
      this.put(this.completed(this.bytesOf(row), row, index), row);
      this.last = row;
      this.mayMove = false;
    }
  }

  private shown(address: number): string {
    return addressAsPrinted(address, this.fit.layout);
  }

  /** The next row that says where it is or has bytes. */
  private rowAfter(index: number): Row | undefined {
    const { rows } = this.fit;
    let at = index + 1;
    while (rows[at] && !rows[at].address && rows[at].bytes.length === 0 && rows[at].line.statement?.name !== 'ORG')
      at++;
    return rows[at];
  }

  private bytesOf({ line, words, groups }: Row): number[] {
    const bytes: number[] = [];
    for (const [at, { text, relocation }] of words.entries()) {
      if (relocation && (relocation !== "'" || groups[at].length !== 2))
        throw faultAt(line.number, `${text} is left for a linker to fill in; open the linked program instead`);
      if (relocation) this.relocations.push(this.next + bytes.length);
      for (const byte of this.swapsWords && groups[at].length === 2 ? groups[at].toReversed() : groups[at])
        bytes.push(byte);
    }
    return bytes;
  }

  /** Some assemblers list only the first bytes of a long line, so the rest must come from its source. */
  private completed(shown: number[], { line }: Row, index: number): number[] {
    const source = sourceOf(line);
    const isData = /^D[BW]$/.test(line.statement?.name ?? '');
    if (shown.length < FEWEST_SHOWN || !(isData || source.includes('!'))) return shown;
    const after = this.rowAfter(index);
    if (after && after.bytes.length > 0 && !after.address) return shown;
    const room = /^(ORG|END|PHASE|DEPHASE)$/.test(after?.line.statement?.name ?? '') ? undefined : after?.address;
    const length = room && room.value - this.phase - this.next;
    if (length !== undefined && length <= shown.length) return shown;
    const whole = this.source.bytesOf(source, this.next + this.phase);
    const fits = whole && shown.every((byte, at) => byte === whole[at]) && whole.length <= (length ?? Infinity);
    if (fits) return whole;
    const cut = `the listing shows only the first ${shown.length} bytes of this line, and its source does not give the rest`;
    if (length !== undefined) throw faultAt(line.number, `${cut}; open the program's source or HEX file instead`);
    this.warnings.push(`line ${line.number}: it may be that ${cut}`);
    return shown;
  }

  private repeat({ line }: Row, index: number): void {
    const until = this.rowAfter(index)?.address?.value;
    const { last } = this;
    if (!last || until === undefined || until < this.next || (until - this.next) % last.bytes.length !== 0)
      throw faultAt(line.number, 'this * repeats the line above, but no address after it says how many times');
    const bytes = this.bytesOf(last);
    while (this.next < until) this.put(bytes, last);
  }

  /** A row with no bytes: a directive, a label or an address by itself. */
  private obey(row: Row, index: number): void {
    const { line, address } = row;
    const name = line.statement?.name;
    if (name === 'END') this.start = this.source.operandOf(line) ?? this.start;
    else if (name === 'PHASE' || name === 'DEPHASE')
      [this.phase, this.phaseBegins] = [0, name === 'PHASE' && this.last !== undefined];
    else if (name === 'DS') this.reserve(row, index);
    else if (name === 'ORG' && !this.fit.layout.addressing) this.setOrigin(row);
    else if (name === 'ORG') [this.mayMove, this.isPatching] = [true, true];
    else if (address && !name && line.words.length === address.words) {
      const isHeading = !this.last || line.words[address.words - 1].after === ':';
      if (isHeading) [this.next, this.mayMove, this.hasOrigin] = [address.value, true, true];
    } else if (address && name && INSTRUCTIONS.has(name) && !this.rowAfter(index)) {
      throw faultAt(line.number, `there are no bytes for this ${name}`);
    }
  }

  private setOrigin({ line }: Row): void {
    const [directive, operand] = line.words.slice(line.statement?.at);
    if (!/org$/i.test(directive.text)) return;
    const { base } = this.fit.layout.notation;
    const origin = operand && valueIn(operand, operand.marked ?? (base === 2 ? 8 : base));
    if (origin === undefined || origin >= MEMORY_BYTES) throw faultAt(line.number, 'this ORG gives no address in 64K');
    [this.next, this.hasOrigin, this.owed] = [origin, true, 0];
  }

  /** `DS 4,0` fills its room, though a listing does not show that. */
  private reserve(row: Row, index: number): void {
    const { address, line } = row;
    if (!this.fit.layout.addressing) throw faultAt(line.number, 'with no addresses, the room for this DS is not known');
    const filler = /^[^;,]*,(.*)/.exec(sourceOf(line))?.[1];
    const until = this.rowAfter(index)?.address?.value;
    if (address && filler && until !== undefined && until > address.value) {
      const byte = this.source.bytesOf(`DB ${filler}`, 0)?.[0];
      if (byte === undefined) throw faultAt(line.number, 'the listing does not show what this DS is filled with');
      this.next = address.value - this.phase;
      this.put(new Array(until - address.value).fill(byte), row);
    }
    this.mayMove = true;
  }

  private moveTo(address: number, row: Row, index: number): void {
    const { next, last } = this;
    if (address === next) return;
    const wasWhole = this.owed === 0;
    [this.next, this.owed] = [address, 0];
    if (!last || this.mayMove) return;
    const { number } = row.line;
    const skip = `the address is ${this.shown(address)}, but the bytes before it lead to ${this.shown(next)}`;
    const isParted = this.sheet.lines.slice(last.line.number, number - 1).some(({ words }) => !words[0]?.isNumeric);
    const hasEnded = wasWhole && LAST_INSTRUCTIONS.includes(OPCODES[this.lastOpcode].mnemonic);
    const gap = address - next;
    const isSlip = this.rowAfter(index)?.address?.value === next + row.bytes.length;
    if (isSlip || (gap < 0 && !isParted && this.placed.has(address))) throw faultAt(number, skip);
    const isOneLine = gap > 0 && gap <= Math.max(3, row.bytes.length, last.bytes.length);
    if (isOneLine && !isParted && !hasEnded)
      throw faultAt(number, `${skip}; is something missing? A blank line here would allow the gap`);
    if (!(isParted && hasEnded) || isOneLine)
      this.warnings.push(`line ${number}: ${skip}${gap > 0 ? `, so ${counted(gap, 'byte')} may be missing` : ''}`);
  }

  private put(bytes: number[], { line, agrees }: Row): void {
    if (this.next < 0 || this.next + bytes.length > MEMORY_BYTES)
      throw faultAt(line.number, 'the bytes run past the top of 64K');
    if (agrees) this.owed = 0;
    for (const [at, byte] of bytes.entries()) {
      const earlier = this.placed.get(this.next + at);
      if (earlier && earlier.byte !== byte) {
        const clash = `line ${earlier.line} has already put another byte at ${this.shown(this.next + at)}`;
        if ((agrees && earlier.line === this.fit.filled[0].line.number) || !this.isPatching)
          throw faultAt(line.number, `${clash}; if these are two programs, open one at a time`);
        if (!this.warnings.at(-1)?.includes('already put')) this.warnings.push(`line ${line.number}: ${clash}`);
      }
      this.placed.set(this.next + at, { line: line.number, byte });
      if (this.owed === 0) [this.lastOpcode, this.owed] = [byte, OPCODES[byte].length];
      this.owed--;
    }
    this.builder.put(this.next, bytes);
    this.next += bytes.length;
  }
}
