import { asciiBytes } from '../support/bytes.ts';
import { baseName } from '../support/cpm-files.ts';
import { decodeText } from '../support/text.ts';
import type { SourceLine, Via } from './diagnostics.ts';

export interface SourceFile {
  name: string;
  text: string;
}

export interface IncludedFile extends SourceFile {
  /** Its exact contents, for INCBIN, where the host has them. */
  bytes?: Uint8Array;
}

/** Bytes are decoded only if they are wanted as text. A string has exact bytes only if it is all ASCII. */
export function includedFile(name: string, contents: string | Uint8Array): IncludedFile {
  if (typeof contents === 'string')
    return { name, text: contents, bytes: /[^\0-\x7f]/.test(contents) ? undefined : asciiBytes(contents) };
  return {
    name,
    bytes: contents,
    get text(): string {
      return decodeText(contents);
    },
  };
}

/** Finds an included file, whatever its case. `from` is the name of the file that asks. */
export type IncludeFinder = (name: string, from: string) => IncludedFile | undefined;

/** A finder over files that are all at hand. It prefers the asker's own folder, and else goes by the last part alone. */
export function findAmong(files: readonly IncludedFile[]): IncludeFinder {
  return (name, from) => {
    const namesakes = files.filter((file) => baseName(file.name).toLowerCase() === baseName(name).toLowerCase());
    const folder = from.slice(0, from.length - baseName(from).length);
    const nearest = [folder + name, folder + baseName(name)].map((path) =>
      namesakes.find((file) => file.name.toLowerCase() === path.toLowerCase()),
    );
    return nearest.find(Boolean) ?? namesakes[0];
  };
}

/** A page break may stand in front of a label, which must still count as being in the first column. */
export function linesOf({ name, text }: SourceFile, via?: Via): SourceLine[] {
  return text
    .split('\n')
    .map((line, index) => ({ file: name, number: index + 1, text: line[0] === '\f' ? line.slice(1) : line, via }));
}

/** Drive names such as `B:` and `:F1:` mean nothing here. */
export function candidateNames(name: string, extensions: readonly string[]): string[] {
  const path = name.replace(/^(:\w+:|\w:)/, '').replaceAll('\\', '/');
  return baseName(path).includes('.') ? [path] : extensions.map((extension) => path + extension);
}

/** Whether one of the other sources includes the file of this name, which is then no program by itself. */
export function isIncluded(name: string, sources: readonly SourceFile[]): boolean {
  const stem = (path: string): string =>
    baseName(path.replace(/^.*:/, ''))
      .replace(/\.\w*$/, '')
      .toLowerCase();
  const extension = /\.\w*$/;
  return sources.some(
    (source) =>
      source.name !== name &&
      [...source.text.matchAll(/^[^;\n]{0,40}?(?:include|maclib)[ \t("'<]+([^\s"'>);]+)/gim)].some(
        ([, wanted]) =>
          stem(wanted) === stem(name) &&
          (!extension.test(wanted) || name.toLowerCase().endsWith(baseName(wanted).replace(/^.*:/, '').toLowerCase())),
      ),
  );
}
