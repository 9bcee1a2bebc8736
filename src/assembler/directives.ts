import { Fault } from './diagnostics.ts';
import { Z80_ADVICE } from './hints.ts';
import { stringBytes } from './literals.ts';
import type { Pass } from './pass.ts';
import { MACROASSEMBLER_AS } from './rival-operators.ts';
import type { WordKind } from './statement.ts';
import { faultAt, splitOperands, type Token } from './tokens.ts';

export interface Use {
  pass: Pass;
  operation: Token;
  operands: Token[];
  /** The name in front of a naming directive. */
  name?: Token;
  /** The rest of the line as written. */
  text(): string;
}

export interface Directive {
  kind: NonNullable<WordKind>;
  obey(use: Use): void;
  /** It takes the rest of the line as prose, in which a ! is no separator. */
  prose?: true;
}

export const MANUAL_DIRECTIVES: readonly string[] = [
  'DB',
  'DW',
  'DS',
  'ORG',
  'EQU',
  'SET',
  'IF',
  'ENDIF',
  'MACRO',
  'ENDM',
  'END',
];

function itemsOf({ pass, operation, operands }: Use): Token[][] {
  const items = splitOperands(operands);
  if (items.length === 0) throw faultAt(operation, `${operation.text} needs at least one value`);
  if (items.at(-1)?.length === 0) {
    pass.context.need('trailingComma', operands[operands.length - 1]);
    items.pop();
  }
  return items;
}

/** A faulty item is reported and left as zeros, so that the addresses after it hold and its neighbours are checked. */
function encodeEach(use: Use, width: number, encode: (item: Token[]) => number[]): number[] {
  return itemsOf(use).flatMap((item) => {
    try {
      return encode(item);
    } catch (fault) {
      use.pass.context.report(fault);
      return new Array<number>(width).fill(0);
    }
  });
}

function bytesOfItem(use: Use, item: Token[]): number[] {
  const { pass, operation } = use;
  const { context, encoder } = pass;
  const [first, second] = item;
  const dup = item.findIndex(({ text }) => text === 'DUP');
  if (dup > 0 && dup < item.length - 1 && context.dialect.takesExtensions) {
    const count = Math.max(0, encoder.value(item.slice(0, dup), operation) ?? 0);
    pass.spend(count >> 4, count);
    return new Array<number>(count).fill(encoder.byte(item.slice(dup + 1), operation));
  }
  const named = first?.kind === 'name' ? context.symbols.find(context.keyOf(first))?.characters : undefined;
  const characters = first?.kind === 'string' ? stringBytes(first, context) : named;
  if (characters && !second) return characters;
  if (!characters || characters.length < 2 || !['+', 'OR', '|'].includes(second.text))
    return [encoder.byte(item, operation)];
  // As in 'END'+80H, the sum applies to the last character.
  const last: Token = { kind: 'number', text: `${characters.at(-1)}D`, offset: first.offset };
  return [...characters.slice(0, -1), encoder.byte([last, ...item.slice(1)], operation)];
}

const bytesOf = (use: Use): number[] => encodeEach(use, 1, (item) => bytesOfItem(use, item));

const wordOf = ({ pass, operands, operation }: Use): number => (pass.encoder.value(operands, operation) ?? 0) & 0xffff;

function reserve({ pass, operation, operands }: Use, countOf: (value: number) => number = (value) => value): void {
  const [size, fill, extra] = splitOperands(operands);
  if (extra) throw faultAt(operation, `${operation.text} takes a count and at most one fill value`);
  const value = pass.encoder.value(size, operation);
  const count = value === undefined ? 0 : countOf(value);
  if (count < 0) throw faultAt(size, `cannot reserve ${count} bytes`);
  if (!fill) pass.emitter.reserve(count, operation);
  else {
    pass.context.need('fillValue', fill[0] ?? operation);
    if (size.length === 1 && size[0].text === '0' && !pass.context.line.via?.expanding)
      pass.context.complain(
        pass.context.placeOf(size[0]),
        'warning',
        'this fills no bytes; the count comes first, and then the value',
      );
    pass.spend(count >> 4, count);
    pass.emit(new Array<number>(count).fill(pass.encoder.byte(fill, operation)), operation, 'data');
  }
}

function assign({ pass, operation, operands, name }: Use, kind: 'equ' | 'set'): void {
  if (!name) {
    const z80 = operation.text === 'SET' && operands[1]?.text === ',';
    throw faultAt(
      operation,
      z80 ? `this SET is a Z80 instruction; ${Z80_ADVICE}` : `${operation.text} needs a name in front of it`,
    );
  }
  let value: number | undefined;
  let characters: number[] | undefined;
  try {
    const isString = operands.length === 1 && operands[0].kind === 'string' && pass.context.dialect.takesExtensions;
    characters = isString ? stringBytes(operands[0], pass.context) : undefined;
    value = characters && characters.length > 2 ? 0 : pass.encoder.value(operands, operation);
  } catch (fault) {
    pass.context.report(fault);
  }
  pass.assign(name, kind, value, characters);
}

function include({ pass, operation, text }: Use, extensions: string[]): void {
  const [, quoted, plain] = /^[\s(]*(?:["'<]([^"'>]*)|([^\s;)]*))/.exec(text()) as RegExpExecArray;
  const name = quoted ?? plain;
  if (!name) throw faultAt(operation, `${operation.text} needs the name of a file`);
  pass.include(name, extensions, operation);
}

function chooseProcessor(use: Use, processor: string): void {
  if (/Z80|Z180/i.test(processor)) throw faultAt(use.operation, `this source is for the Z80; ${Z80_ADVICE}`, true);
  if (!/808[05]|580/.test(processor))
    throw faultAt(use.operation, `this source is for the ${processor}, not the 8080`, true);
  if (use.operation.text === 'CPU' && !use.pass.context.isPretty) use.pass.context.rival = MACROASSEMBLER_AS;
}

function setRadix({ pass, operation, operands }: Use): void {
  pass.context.radix = 10;
  const radix = pass.encoder.value(operands, operation) ?? 10;
  if (radix < 2 || radix > 16) throw faultAt(operands, 'the radix must be from 2 to 16');
  pass.context.radix = radix;
}

function setPhase({ pass: { emitter } }: Use, location: number): void {
  emitter.phaseOffset += emitter.location - location;
  emitter.location = location;
}

const messageOf = ({ text, operation }: Use): string =>
  text().replace(/^[\s'":]+|[\s'"]+$/g, '') || `${operation.text} was reached`;
export const emitData = (use: Use, bytes: number[]): void => use.pass.emit(bytes, use.operation, 'data');

type Table = [names: string, kind: Directive['kind'], obey: Directive['obey'], prose?: true][];

const TABLE: Table = [
  ['DB DEFB DEFM', 'operation', (use) => emitData(use, bytesOf(use))],
  ['BYTE TEXT ASCII ASC', 'soft', (use) => emitData(use, bytesOf(use))],
  ['ASCIZ ASCIIZ DEFZ', 'soft', (use) => emitData(use, [...bytesOf(use), 0])],
  [
    'DC DEFC',
    'soft',
    (use) =>
      emitData(
        use,
        bytesOf(use).map((byte, index, all) => (index === all.length - 1 ? byte | 0x80 : byte)),
      ),
  ],
  [
    'DW DEFW',
    'operation',
    (use) =>
      emitData(
        use,
        encodeEach(use, 2, (item) => use.pass.encoder.word(item, use.operation)),
      ),
  ],
  ['WORD', 'soft', (use) => DIRECTIVES.get('DW')?.obey(use)],
  ['DS DEFS', 'operation', (use) => reserve(use)],
  ['BLOCK .FILL .SPACE', 'soft', (use) => reserve(use)],
  [
    'ALIGN',
    'soft',
    (use) => reserve(use, (step) => (step > 0 ? (step - (use.pass.emitter.location % step)) % step : 0)),
  ],
  ['ORG', 'operation', (use) => Object.assign(use.pass.emitter, { location: wordOf(use) })],
  ['PHASE', 'soft', (use) => setPhase(use, wordOf(use))],
  ['DEPHASE', 'operation', (use) => setPhase(use, use.pass.emitter.location + use.pass.emitter.phaseOffset)],
  ['EQU', 'naming', (use) => assign(use, 'equ')],
  ['SET DEFL ASET = :=', 'naming', (use) => assign(use, 'set')],
  ['END', 'operation', (use) => use.pass.end(use.operands.length > 0 ? wordOf(use) : undefined)],
  ['MACRO', 'naming', ({ pass, operation, name, operands }) => pass.macros.define(operation, name, operands)],
  ['REPT', 'operation', ({ pass, operation, operands }) => pass.macros.repeat(operation, operands)],
  ['IRP', 'operation', ({ pass, operation, operands }) => pass.macros.repeatOver(operation, operands, false), true],
  ['IRPC', 'operation', ({ pass, operation, operands }) => pass.macros.repeatOver(operation, operands, true), true],
  ['LOCAL', 'soft', ({ pass, operation, operands }) => pass.macros.declareLocal(operation, operands)],
  ['EXITM', 'operation', ({ pass, operation }) => pass.macros.exit(operation)],
  ['ENDM ENDR', 'operation', ({ operation }) => refuse(operation, `${operation.text} has no MACRO or REPT before it`)],
  ['INCLUDE $INCLUDE', 'soft', (use) => include(use, ['', '.ASM', '.MAC', '.INC', '.LIB']), true],
  ['MACLIB', 'soft', (use) => include(use, ['.LIB', '', '.MAC']), true],
  ['.RADIX RADIX', 'soft', setRadix],
  ['.COMMENT', 'operation', ({ pass, text }) => pass.remarks.beginBlock(text().trim()), true],
  ['CPU PROCESSOR', 'soft', (use) => chooseProcessor(use, use.text().split(';')[0].trim()), true],
  ['.8080 .8085 .Z80', 'operation', (use) => chooseProcessor(use, use.operation.text)],
  ['ERROR FATAL', 'soft', (use) => refuse(use.operation, messageOf(use)), true],
  [
    'WARNING',
    'soft',
    (use) => use.pass.context.complain(use.pass.context.placeOf(use.operation), 'warning', messageOf(use)),
    true,
  ],
  ['ASSERT', 'soft', (use) => wordOf(use) || refuse(use.operation, 'this assertion is false')],
  [
    'EXTRN EXTERN EXTERNAL EXT CSEG DSEG COMMON STKLN .REQUEST',
    'soft',
    ({ operation }) =>
      refuse(operation, `${operation.text} marks code that needs a linker; this assembler makes absolute code only`),
  ],
  // These shape a printed listing, or speak to tools that we do not need.
  [
    `TITLE SUBTTL STITLE NAME PAGE NEWPAGE EJECT SPACE LIST NOLIST UNLIST XLIST LISTING MACEXP SYM NOSYM RELAXED ASEG PUBLIC ENTRY GLOBAL
    SECTION ENDSECTION MESSAGE .PRINT .PRINTX .LALL .SALL .XALL .CREF .XCREF .SFCOND .LFCOND .TFCOND`,
    'soft',
    () => {},
    true,
  ],
];

function refuse({ offset, text }: Token, message: string): never {
  throw new Fault(message, offset, text.length);
}

/** Any directive may also be written with a dot in front. */
export function directivesOf(table: Table): ReadonlyMap<string, Directive> {
  return new Map(
    table.flatMap(([names, kind, obey, prose]) =>
      names.split(/\s+/).flatMap((name): [string, Directive][] => {
        const directive = { kind, obey, prose };
        return /^\w/.test(name)
          ? [
              [name, directive],
              [`.${name}`, directive],
            ]
          : [[name, directive]];
      }),
    ),
  );
}

export const DIRECTIVES: ReadonlyMap<string, Directive> = directivesOf(TABLE);
