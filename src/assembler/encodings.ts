// Browsers and Node both have these, but the language's own types do not.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
declare function atob(base64: string): string;

/** The code of each character beyond ASCII. */
export type Encoding = ReadonlyMap<string, number>;

const UPPER_HALF = Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index);

/** Nothing, unless it has one byte to a character. */
export function encodingNamed(name: string): Encoding | undefined {
  try {
    const characters = [...new TextDecoder(name).decode(UPPER_HALF)];
    const encoding = new Map(characters.map((character, index) => [character, UPPER_HALF[index]]));
    encoding.delete('\ufffd');
    return characters.length === UPPER_HALF.length && encoding.size > 0 ? encoding : undefined;
  } catch {
    return undefined;
  }
}

export function base64Bytes(text: string): number[] | undefined {
  try {
    return Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}
