import type { Assembly } from './assemble.ts';

/** The bytes that one statement made, and the line that a reader would point to for them. */
export interface MappedLine {
  file: string;
  line: number;
  address: number;
  bytes: readonly number[];
  isCode: boolean;
}

/** What a macro makes belongs to the line that called it. */
export function mapLines({ rows }: Assembly): MappedLine[] {
  return rows.flatMap(({ line, address, bytes, kind }) => {
    if (address === undefined || bytes.length === 0) return [];
    let written = line;
    while (written.via?.expanding) written = written.via.line;
    return { file: written.file, line: written.number, address, bytes, isCode: kind === 'code' };
  });
}
