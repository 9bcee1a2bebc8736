import { strFromU8, strToU8 } from 'fflate';

// Browsers and Node both have these, but the language's own types do not.
declare function btoa(binary: string): string;
declare function atob(base64: string): string;

export const toBase64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));
export const fromBase64 = (text: string): Uint8Array => strToU8(atob(text), true);
