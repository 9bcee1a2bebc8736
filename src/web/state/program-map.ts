import { signal } from '@preact/signals';
import type { Assembly } from '../../assembler/assemble.ts';
import { type MappedLine, mapLines } from '../../assembler/line-map.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import { type Loaded, loadedProgram } from './launch.ts';

/** Ties the loaded program's addresses to its source. */
export class ProgramMap {
  readonly lines: MappedLine[];
  private readonly byAddress = new Map<number, MappedLine>();
  private readonly labels = new Map<number, string>();

  constructor(readonly assembly: Assembly) {
    this.lines = mapLines(assembly);
    for (const line of this.lines) this.byAddress.set(line.address, line);
    for (const { name, value, isLabel } of assembly.symbols)
      if (isLabel && !this.labels.has(value)) this.labels.set(value, name);
  }

  /** Nothing, if the opcode there is no longer the one that the source made. */
  lineAt(address: number, ram: Uint8Array): MappedLine | undefined {
    const line = this.byAddress.get(address);
    return line?.bytes[0] === ram[address] ? line : undefined;
  }

  labelAt(address: number): string | undefined {
    return this.labels.get(address);
  }

  addressOf(name: string): number | undefined {
    return this.assembly.symbols.find((symbol) => symbol.name === name.trim().toUpperCase())?.value;
  }

  /** The first instruction at or after a line, as a breakpoint on a label or a comment means. */
  codeFrom(file: string, line: number): MappedLine | undefined {
    return this.lines.find((each) => each.file === file && each.line >= line && each.isCode);
  }
}

export const programMap = signal<ProgramMap | undefined>(undefined);

let wanted = false;

async function reassemble(loaded: Loaded): Promise<void> {
  const [{ assembleAmong }, { bundledSource }] = await Promise.all([
    import('./assembling.ts'),
    import('../../shelf/sources.ts'),
  ]);
  const isListing = /\.bas$/i.test(loaded.name) || entryNamed(loaded.name)?.listing;
  const main = loaded.sources?.[0] ?? bundledSource(isListing ? 'bigbasic' : loaded.name.replace(/\.tap$/, ''));
  if (main && loadedProgram.peek() === loaded)
    programMap.value = new ProgramMap(assembleAmong(main, loaded.sources ?? []));
}

function follow(loaded: Loaded | undefined): void {
  programMap.value = loaded?.assembly && new ProgramMap(loaded.assembly);
  if (loaded && !loaded.assembly && wanted) void reassemble(loaded);
}

/** A bundled or reopened program must be assembled again to be mapped, so that waits until someone looks. */
export function wantProgramMap(): void {
  if (wanted) return;
  wanted = true;
  follow(loadedProgram.peek());
}

loadedProgram.subscribe(follow);
