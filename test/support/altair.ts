import { CYCLE } from '../../src/cpu/state.ts';
import { activityOf } from '../../src/machine/activity.ts';
import { CLOCK_HZ } from '../../src/machine/constants.ts';
import { litStatusNames, readLamps } from '../../src/machine/lamps.ts';
import { Machine } from '../../src/machine/machine.ts';
import { DEFAULT_SETUP } from '../../src/machine/setup.ts';
import { asciiBytes } from '../../src/support/bytes.ts';
import { hex } from '../../src/support/numbers.ts';

export const bytesOf = (text) => Uint8Array.from(text.trim().split(/\s+/), (pair) => Number.parseInt(pair, 16));

/** A whole machine, worked as a person would work it. */
export class Altair {
  machine = new Machine();
  output = '';

  constructor(setup = {}) {
    this.machine.apply({ type: 'setup', setup: { ...DEFAULT_SETUP, ...setup } });
    this.machine.terminal.onPrint = (byte) => {
      this.output += String.fromCharCode(byte & 0x7f);
    };
  }

  get cpu() {
    return this.machine.state.cpu;
  }

  get memory() {
    return this.machine.memory.bytes;
  }

  get activity() {
    return activityOf(this.machine);
  }

  /** Address and data in hex, then the lit status lamps. */
  get lamps() {
    const lamps = readLamps(this.machine);
    return [hex(lamps.address, 4), hex(lamps.data, 2), ...litStatusNames(lamps)].join(' ');
  }

  apply(input) {
    this.machine.apply(input);
    return this;
  }

  load(loadout) {
    return this.apply({ type: 'load', loadout });
  }

  put(address, hexBytes) {
    this.memory.set(bytesOf(hexBytes), address);
    return this;
  }

  toggles(value) {
    return this.apply({ type: 'toggles', value });
  }

  hold(control, down = true) {
    return this.apply({ type: 'control', control, down });
  }

  press(control, times = 1) {
    for (let press = 0; press < times; press++) {
      this.hold(control);
      if (control === 'stop') this.run(100);
      this.hold(control, false);
    }
    return this;
  }

  type(text) {
    return this.apply({ type: 'keys', bytes: asciiBytes(text) });
  }

  paste(text) {
    return this.apply({ type: 'paste', bytes: asciiBytes(text) });
  }

  run(tStates) {
    this.machine.runFast(this.machine.tStates + tStates);
    return this;
  }

  seconds(seconds) {
    return this.run(Math.round(seconds * CLOCK_HZ));
  }

  runUntil(condition, limitSeconds = 60) {
    for (let step = 0; step < limitSeconds * 100 && !condition(); step++) this.seconds(0.01);
    if (!condition())
      throw new Error(`Gave up waiting for ${condition}. The output ends: ${JSON.stringify(this.output.slice(-300))}`);
    return this;
  }

  /** Runs until the text is printed, then gives and forgets the output up to its end. */
  waitFor(text, limitSeconds = 60) {
    this.runUntil(() => this.output.includes(text), limitSeconds);
    const seen = this.output.slice(0, this.output.indexOf(text) + text.length);
    this.output = this.output.slice(seen.length);
    return seen;
  }

  /** Port accesses, and time passing, with no program. */
  out(port, ...values) {
    for (const value of values) this.machine.bus.write(CYCLE.output, port, value);
    return this;
  }

  in(port) {
    return this.machine.bus.read(CYCLE.input, port);
  }

  idle(tStates) {
    this.cpu.tStates += tStates;
    this.machine.scheduler.advanceTo(this.cpu.tStates);
    return this;
  }
}
