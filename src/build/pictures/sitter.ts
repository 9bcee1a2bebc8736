import headless, { type IBufferCell } from '@xterm/headless';
import { loadoutFor } from '../../formats/loadout.ts';
import type { Program } from '../../formats/program.ts';
import { CLOCK_HZ } from '../../machine/constants.ts';
import type { Control } from '../../machine/controls.ts';
import { Machine } from '../../machine/machine.ts';
import { Radio } from '../../machine/radio.ts';
import { asciiBytes } from '../../support/bytes.ts';
import { rasterOf } from '../../video/picture-raster.ts';
import type { Raster } from '../../video/raster.ts';

const COLUMNS = 80;
const ROWS = 24;
const GLANCE_SECONDS = 0.002;

export interface Screen {
  lines: string[];
  cursor: { column: number; row: number };
  cellAt(column: number, row: number): IBufferCell | undefined;
}

/** The front panel at one moment. */
export interface Glance {
  duties: Float32Array;
  toggles: number;
}

/** A program sitting for its picture, on a whole machine with a terminal. */
export class Sitter {
  readonly machine: Machine = new Machine();
  private readonly terminal = new headless.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
  private unshown = '';

  constructor(program: Program) {
    this.machine.terminal.onPrint = (byte) => {
      this.unshown += String.fromCharCode(byte & 0x7f);
    };
    this.machine.apply({ type: 'load', loadout: loadoutFor(program) });
  }

  wait(seconds: number): this {
    this.machine.runFast(this.after(seconds));
    return this;
  }

  type(text: string, seconds = 0.5): this {
    this.machine.apply({ type: 'keys', bytes: asciiBytes(text) });
    return this.wait(seconds);
  }

  /** What the video board shows. */
  raster(): Raster {
    const { picture } = this.machine;
    if (!picture) throw new Error('The program has not turned a video board on.');
    return rasterOf(picture);
  }

  toggle(value: number): this {
    this.machine.apply({ type: 'toggles', value });
    return this;
  }

  press(control: Control): this {
    this.machine.apply({ type: 'control', control, down: true });
    this.wait(GLANCE_SECONDS).machine.apply({ type: 'control', control, down: false });
    return this;
  }

  glance(seconds = GLANCE_SECONDS): Glance {
    const { machine } = this;
    machine.lamps.clear();
    machine.run(this.after(seconds));
    return { duties: machine.lamps.read(machine), toggles: machine.state.panel.toggles };
  }

  /** What a radio beside the machine would play. */
  listen(seconds: number): Float32Array {
    const radio = new Radio();
    this.machine.probe = radio.probe;
    this.machine.run(this.after(seconds));
    this.machine.probe = undefined;
    return radio.take();
  }

  async screen(): Promise<Screen> {
    await new Promise<void>((resolve) => this.terminal.write(this.unshown, resolve));
    this.unshown = '';
    const { active } = this.terminal.buffer;
    const rows = Array.from({ length: ROWS }, (_, row) => active.getLine(active.baseY + row));
    return {
      lines: rows.map((line) => line?.translateToString() ?? ''),
      cursor: { column: active.cursorX, row: active.cursorY },
      cellAt: (column, row) => rows[row]?.getCell(column),
    };
  }

  private after(seconds: number): number {
    return this.machine.tStates + Math.round(seconds * CLOCK_HZ);
  }
}
