import type { Context } from './context.ts';
import { Fault } from './diagnostics.ts';
import { describeCharacter, faultAt, type Token } from './tokens.ts';

const SUFFIX_BASES: Record<string, number> = { H: 16, O: 8, Q: 8, B: 2, D: 10 };
const BASE_NAMES: Record<number, string> = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hexadecimal' };
const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  0: '\0',
  '\\': '\\',
  '"': '"',
};

export function numberValue(token: Token, context: Context): number {
  const groupedBinary = /^0B[01]*_[01_]*$/.test(token.text) && context.takes('numbers', token);
  const prefix = groupedBinary ? '0B' : /^(\$|0X|0B(?=[01]+$))/.exec(token.text)?.[0];
  if (prefix || /[$_]/.test(token.text)) context.need('laterNumbers', token);
  let digits = token.text.slice(prefix?.length).replace(/[$_]/g, '');
  let base = context.radix;
  const last = digits.slice(-1);
  if (prefix) base = prefix === '0B' ? 2 : 16;
  else if (last in SUFFIX_BASES) {
    base = SUFFIX_BASES[last];
    digits = digits.slice(0, -1);
  }
  let value = digits ? 0 : Number.NaN;
  for (const digit of digits) value = value * base + Number.parseInt(digit, base);
  if (Number.isNaN(value)) {
    const hint =
      /^[\dA-F]+$/.test(token.text) && /[A-F]/.test(token.text) ? `; for hexadecimal, write ${token.text}H` : '';
    throw faultAt(token, `${token.text} is not a ${BASE_NAMES[base] ?? `base ${base}`} number${hint}`);
  }
  if (value > (context.dialect.takesExtensions ? 0x7fffffff : 0xffff))
    throw faultAt(token, `${token.text} does not fit in 16 bits`);
  return value;
}

export function unquote(text: string): string {
  return text.slice(1, -1).replaceAll(text[0] + text[0], text[0]);
}

export function stringBytes(token: Token, context: Context): number[] {
  for (const { 0: foreign, index } of token.text.matchAll(/[^\0-\x7f]/gu)) {
    if (!context.encoding?.has(foreign))
      throw new Fault(`a string cannot hold ${describeCharacter(foreign)}`, token.offset + index, 1);
  }
  const [quote] = token.text;
  if (quote === '"') context.need('doubleQuotes', token);
  const plain = unquote(token.text).replace(/[^\0-\x7f]/g, (foreign) =>
    String.fromCharCode(context.encoding?.get(foreign) ?? 0),
  );
  const escaped = plain.replace(/\\(x[\da-f]{2}|.)/gi, (whole, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
  );
  const text =
    escaped !== plain && context.reads(quote === '"' ? 'backslashEscapes' : 'singleQuoteEscapes', token)
      ? escaped
      : plain;
  return Array.from(text, (character) => character.charCodeAt(0));
}

export function stringValue(token: Token, context: Context): number {
  const bytes = stringBytes(token, context);
  if (bytes.length > 2)
    throw faultAt(token, `a string of ${bytes.length} characters is not a value; only DB takes more than two`);
  if (bytes.length < 2) return bytes[0] ?? 0;
  return context.reads('lowByteFirst', token) ? bytes[0] | (bytes[1] << 8) : (bytes[0] << 8) | bytes[1];
}
