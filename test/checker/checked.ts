import { assemble } from '../../src/assembler/assemble.ts';
import { mapLines } from '../../src/assembler/line-map.ts';
import { Checker } from '../../src/checker/checker.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { programFromAssembly } from '../../src/formats/program.ts';
import { Altair } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';

export const programOf = (source) => programFromAssembly('a.asm', assemble(linesOf(source), { name: 'a.asm' }));

/** A machine with a program just loaded, and a checker on its bus. */
export class Checked extends Altair {
  constructor(
    readonly program,
    options = {},
  ) {
    super();
    const loadout = loadoutFor(program, options);
    this.load(loadout);
    this.checker = new Checker(this.machine, loadout.segments);
    this.machine.probe = this.checker.probe;
  }

  /** Each finding's kind and line, or its address where there is no line. */
  get found() {
    const lines = this.program.assembly ? mapLines(this.program.assembly) : [];
    return this.checker.findings.map(
      ({ kind, address }) => `${kind} ${lines.find((line) => line.address === address)?.line ?? `@${address}`}`,
    );
  }
}

export const checked = (source, options) => new Checked(programOf(source), options);
