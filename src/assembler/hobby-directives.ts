import { DIRECTIVES, type Directive, directivesOf, emitData, type Use } from './directives.ts';
import { base64Bytes, encodingNamed } from './encodings.ts';
import { candidateNames } from './includes.ts';
import { ZASM } from './rival-operators.ts';
import { blaming, faultAt, lex, splitOperands } from './tokens.ts';

const like =
  (name: string): Directive['obey'] =>
  (use) =>
    DIRECTIVES.get(name)?.obey(use);

const argumentOf = ({ text }: Use): string =>
  text()
    .split(';')[0]
    .replace(/[\s'"]/g, '');

function emitBase64(use: Use): void {
  const bytes = base64Bytes(argumentOf(use));
  if (!bytes?.length) throw faultAt(use.operation, `${use.operation.text} takes bytes written in base 64`);
  emitData(use, bytes);
}

function setEncoding(use: Use): void {
  const name = argumentOf(use);
  const encoding = encodingNamed(name);
  if (!encoding) throw faultAt(use.operation, `"${name}" is not a known 8-bit encoding, such as koi8-r or cp866`);
  use.pass.context.encoding = encoding;
}

/** Only the Pretty 8080 Assembler has these directives, and its strings are in KOI8-R unless the source says otherwise. */
function notePretty({ pass: { context } }: Use): void {
  context.isPretty = true;
  context.rival = ZASM;
  context.encoding ??= encodingNamed('koi8-r');
}

function readBinary({ pass, operation }: Use, name: string): Uint8Array {
  const [path] = candidateNames(name, ['']);
  const file = blaming(operation, () => pass.findInclude(path, pass.context.line.file));
  if (file?.bytes) return file.bytes;
  const cause = file ? `${name} is held only as text, and not as exact bytes` : `cannot find the file ${name}`;
  throw faultAt(operation, `${cause} (${operation.text} works in the command and the library, but not in the page)`);
}

/** `INCBIN "file",offset,length` */
function includeBinary(use: Use): void {
  const { pass, operation, text } = use;
  const [whole, ...spellings] = /^\s*(?:"([^"]*)"|'([^']*)'|<([^>]*)>|([^\s,;]*))/.exec(text()) as RegExpExecArray;
  const name = spellings.find(Boolean);
  if (!name) throw faultAt(operation, `${operation.text} needs the name of a file`);
  const { tokens } = lex(pass.context.line.text, operation.offset + operation.text.length + whole.length);
  const [junk = [], from, count, extra] = splitOperands(tokens);
  if (junk.length > 0 || extra)
    throw faultAt(tokens, `${operation.text} takes a file, and then at most an offset and a length`);
  const bytes = readBinary(use, name);
  const offset = from ? pass.encoder.value(from, operation) : 0;
  const length = count ? pass.encoder.value(count, operation) : bytes.length - (offset ?? 0);
  if (offset === undefined || length === undefined) return;
  if (offset < 0 || length < 0 || offset + length > bytes.length) {
    const wanted = count ? `${length} from offset ${offset}` : `from offset ${offset}`;
    throw faultAt(tokens, `the length of ${name} is ${bytes.length}, so it cannot give ${wanted}`);
  }
  if (length > 0x10000) throw faultAt(operation, `${name} has ${length} bytes, which is more than all of memory`);
  pass.spend(length >> 4, length);
  emitData(use, [...bytes.subarray(offset, offset + length)]);
}

export const HOBBY_DIRECTIVES: ReadonlyMap<string, Directive> = directivesOf([
  ['DM STR', 'soft', like('DB')],
  ['DZ', 'soft', like('DEFZ')],
  ['DB64', 'soft', emitBase64, true],
  ['INCBIN BINCLUDE INSERT', 'soft', includeBinary, true],
  ['.ENCODING', 'operation', setEncoding, true],
  // These name output files and tape formats, or shape the listing.
  ['.PROJECT .TAPE .BINFILE .HEXFILE .DOWNLOAD .OBJCOPY .POSTBUILD .NODUMP .NOHEX', 'operation', notePretty, true],
]);
