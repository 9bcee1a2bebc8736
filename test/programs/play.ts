import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import headless from '@xterm/headless';
import { PROGRAMS_FOLDER } from '../../src/build/firmware.ts';
import { findIncludeOnDisk } from '../../src/cli/files.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readSource } from '../../src/formats/program.ts';
import { CLOCK_HZ } from '../../src/machine/constants.ts';
import { LAMP } from '../../src/machine/controls.ts';
import { Altair } from '../support/altair.ts';

/** A bundled program running on the whole machine, with a VT100 to read. */
class Player extends Altair {
  terminal = new headless.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  unshown = '';

  constructor(
    readonly program,
    wishes,
  ) {
    super();
    const collect = this.machine.terminal.onPrint;
    this.machine.terminal.onPrint = (byte) => {
      collect(byte);
      this.unshown += String.fromCharCode(byte & 0x7f);
    };
    this.load(loadoutFor(program, { wishes }));
  }

  addressOf(name) {
    return this.program.assembly.symbols.find((symbol) => symbol.name === name).value;
  }

  /** The 24 rows on show, as text. */
  async screen() {
    await new Promise((resolve) => this.terminal.write(this.unshown, resolve));
    this.unshown = '';
    const { active } = this.terminal.buffer;
    return Array.from({ length: 24 }, (_, row) => active.getLine(active.baseY + row).translateToString(true));
  }

  /** Runs for a while, and gives the duty cycles of A8 to A15. */
  highLamps(seconds = 0.02) {
    const { machine } = this;
    machine.lamps.clear();
    machine.run(machine.tStates + seconds * CLOCK_HZ);
    return [...machine.lamps.read(machine).slice(LAMP.address + 8, LAMP.address + 16)];
  }
}

const assembled = new Map();

function assembleBundled(name) {
  const path = join(PROGRAMS_FOLDER, `${name}.asm`);
  const program = readSource({ name: path, bytes: readFileSync(path) }, { findInclude: findIncludeOnDisk });
  if (program.warnings.length > 0) throw new Error(program.warnings.join('\n'));
  return program;
}

/** `wishes` override the program's own set-up: `{ jumpers: {} }` unwires every interrupt. */
export function play(name, wishes = {}) {
  if (!assembled.has(name)) assembled.set(name, assembleBundled(name));
  return new Player(assembled.get(name), wishes);
}
