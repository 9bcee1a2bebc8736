// The operands that only hobby assemblers have. Each function gives nothing if the tokens are not its kind.
import type { Context } from './context.ts';
import { ANONYMOUS_LABEL, ANONYMOUS_REFERENCES, NUMBER_PREFIXES } from './hobby-forms.ts';
import { numberValue, stringValue } from './literals.ts';
import { faultAt, lex, type Token } from './tokens.ts';

/** Names that start with ?? are left out of the list of symbols. */
export const anonymousKey = (count: number): string => `??@${count}`;

/** Such as #2A and &2A. */
export function prefixedNumber(sign: Token, word: Token | undefined, context: Context): number | undefined {
  if (word?.offset !== sign.offset + 1) return undefined;
  const prefix = NUMBER_PREFIXES.find((each) => each.sign === sign.text && each.digits.test(word.text));
  if (!prefix || !context.takes('numbers', sign)) return undefined;
  const whole = { ...sign, text: sign.text + word.text };
  const digits = word.text.replace(prefix.digits, '$1').replaceAll('_', '');
  const value = Number.parseInt(digits, prefix.base);
  if (value > 0x7fffffff) throw faultAt(whole, `${whole.text} does not fit in 16 bits`);
  // Elsewhere # marks an immediate value, and & an address or a macro's parameter.
  if (word.kind === 'name' && context.symbols.find(context.keyOf(word))) {
    const message = `${whole.text} is read as a number, not as the name ${word.text}; for the name, leave out the ${sign.text}`;
    context.complain(context.placeOf(whole), 'warning', message);
  }
  if (sign.text === '#') context.hashNumbers.push({ ...context.placeOf(whole), digits });
  return value;
}

/** In a source whose every # number could be decimal, the writer may think that # means "immediate". */
export function doubtHashNumbers(context: Context): void {
  const { hashNumbers } = context;
  const doubtful = hashNumbers.find(({ digits }) => Number(digits) > 9);
  const isSurelyHex = ({ digits, line }: Context['hashNumbers'][number]): boolean =>
    /^0.|[A-F]/.test(digits) || /\borg\s+#/i.test(line.text);
  if (!doubtful || hashNumbers.some(isSurelyHex)) return;
  const { digits, ...place } = doubtful;
  context.complain(place, 'warning', `#${digits} is read as hexadecimal; for decimal, leave out the #`);
}

/** The key of the label that @B or @F means here. */
export function anonymousReference(token: Token, context: Context): string | undefined {
  const step = ANONYMOUS_REFERENCES.get(token.text);
  if (step === undefined || !context.takes('anonymousLabels', token)) return undefined;
  context.symbols.used.add(ANONYMOUS_LABEL);
  return anonymousKey(context.anonymousLabels + step);
}

/** A #define of a constant serves in any case, as other names do. */
export function definedConstant({ text, offset }: Token, context: Context): number | undefined {
  const [token, extra] = lex(context.defines.textOf(text) ?? '', 0).tokens;
  if (!token || extra) return undefined;
  if (token.kind === 'string') return stringValue({ ...token, offset }, context);
  return token.kind === 'number' ? numberValue({ ...token, offset }, context) : undefined;
}
