export type Radix = 'octal' | 'hex';

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function byteText(value: number, radix: Radix): string {
  return radix === 'hex' ? hex(value, 2) : value.toString(8).padStart(3, '0');
}

/** In octal, an address is written as its two bytes, the way MITS listings have it: `000 200`. */
export function addressText(value: number, radix: Radix): string {
  return radix === 'hex' ? hex(value, 4) : `${byteText(value >> 8, radix)} ${byteText(value & 0xff, radix)}`;
}

/** An address in a message. */
export function hexAddress(value: number): string {
  return `${hex(value, 4)}h`;
}

/** A message with the addresses that `hexAddress` wrote in it put into a radix. Source text that it quotes is left. */
export function inRadix(message: string, radix: Radix): string {
  if (radix === 'hex') return message;
  const address = /(?<=^|[ (])(?<!ORG )([\dA-F]{4})h(?=$|[\s,;:)]|\.(?!\w))/g;
  return message.replace(/^\S.*/gm, (line) =>
    line.replace(address, (_, digits) => addressText(Number.parseInt(digits, 16), radix)),
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A size as CP/M gives it. */
export const kilobytes = (bytes: number): string => `${Math.ceil(bytes / 1024).toLocaleString('en-US')}K`;

const NUMBER_FORMS: [RegExp, number][] = [
  [/^(\d+)$/, 10],
  [/^0x([\da-f]+)$/i, 16],
  [/^([\da-f]+)h$/i, 16],
  [/^([0-7]+)[qo]$/i, 8],
];

/** Reads `255`, `0xFF`, `0FFh` or `377q`. */
export function parseNumber(text: string): number | undefined {
  for (const [form, base] of NUMBER_FORMS) {
    const digits = form.exec(text.trim())?.[1];
    if (digits) return Number.parseInt(digits, base);
  }
  return undefined;
}

/**
 * Reads a number as the page shows it. Bare digits are in the radix, and `0x`, `h` and `q` override that. Two octal
 * bytes are an address, with or without the space between them, and in either radix with it.
 */
export function parseShownNumber(text: string, radix: Radix): number | undefined {
  const forms =
    radix === 'octal'
      ? [/^([0-3]?[0-7]{1,2})[\s.:]+([0-3]?[0-7]{1,2})$/, /^([0-3][0-7]{2})([0-3][0-7]{2})$/]
      : [/^([0-3][0-7]{2})\s+([0-3][0-7]{2})$/];
  const bytes = forms.map((form) => form.exec(text)).find(Boolean);
  if (bytes) return Number.parseInt(bytes[1], 8) * 256 + Number.parseInt(bytes[2], 8);
  return parseNumber(/^0x|[hqo]$/i.test(text) ? text : `${text}${radix === 'hex' ? 'h' : 'q'}`);
}
