import type { Input } from '../../machine/inputs.ts';
import { Machine } from '../../machine/machine.ts';
import { MAX_SPEED } from '../../machine/pace.ts';
import { Radio } from '../../machine/radio.ts';
import { CLOCK_HZ } from '../../machine/setup.ts';
import { asciiBytes } from '../../support/bytes.ts';
import type { FromWorker, ToWorker } from './protocol.ts';
import { Runner } from './runner.ts';
import { viewOf } from './view.ts';

/** More unshown output than this and the machine waits, so a slow or hidden page loses nothing and hoards nothing. */
const UNSHOWN_LIMIT_BYTES = 16_384;
/** The shortest time for which a finger holds a switch. */
const PRESS_T_STATES = CLOCK_HZ / 10;

/** Undoes whatever modes the last program left the screen in, and clears it. */
const FRESH_PAGE = asciiBytes('\x18\x1b[!p\x1b[2J\x1b[H');

export interface SessionHost {
  now(): number;
  post(message: FromWorker): void;
  /** Calls `tick` after so long, in place of any earlier booking. With no time, it only cancels. */
  bookTick(afterMs: number | undefined): void;
}

/** The machine as the page sees it: messages in, frames out. */
export class Session {
  readonly machine: Machine = new Machine();
  private readonly runner: Runner;
  private readonly printed: number[] = [];
  private unshownBytes = 0;
  private inputsTaken = 0;
  private asleep = true;
  private watchingMemory = false;
  private radio?: Radio;
  private reportedTape?: Uint8Array;

  constructor(private readonly host: SessionHost) {
    this.machine.terminal.onPrint = (byte) => this.printed.push(byte & 0x7f);
    this.runner = new Runner(this.machine, {
      now: () => host.now(),
      isListening: () => this.machine.probe !== undefined,
      isBlocked: () => this.unshownBytes + this.printed.length > UNSHOWN_LIMIT_BYTES,
    });
  }

  receive(message: ToWorker): void {
    if (message.type === 'shown') {
      this.unshownBytes -= message.bytes;
      if (!this.asleep) return;
    } else if (message.type === 'speed') this.runner.pace.speed = message.speed;
    else if (message.type === 'watchMemory') this.watchingMemory = message.on;
    else if (message.type === 'radio') this.radio = message.on ? new Radio() : undefined;
    else if (message.type === 'snapshot') this.host.post({ type: 'snapshot', snapshot: this.machine.snapshot() });
    else this.take(message.input);
    // A busy machine's next frame is near, and one sent now would show the lamps of a single cycle.
    if (!this.asleep && this.runner.pace.activity === 'working' && this.machine.timePasses) return;
    if (this.asleep) this.runner.resume();
    this.host.bookTick(0);
  }

  tick(): void {
    const { radio, runner } = this;
    const audible = radio && runner.pace.assess() !== MAX_SPEED;
    if (radio) radio.speed = runner.pace.assess();
    this.machine.probe = audible ? radio.probe : undefined;
    runner.slice();
    this.machine.probe = undefined;
    this.report();
  }

  private take(input: Input): void {
    const { machine } = this;
    this.inputsTaken++;
    // A click can be over in no time at all, but STOP works only if it is held until a fetch comes.
    if (input.type === 'control' && input.control === 'stop' && !input.down && machine.state.panel.running) {
      machine.run(machine.tStates + PRESS_T_STATES);
    }
    machine.apply(input);
    if (input.type === 'load' && machine.state.terminal.printed > 0) this.printed.push(...FRESH_PAGE);
  }

  private report(): void {
    const { machine, runner, inputsTaken } = this;
    const printed = Uint8Array.from(this.printed.splice(0));
    this.unshownBytes += printed.length;
    const restMs = runner.restMs();
    this.asleep = restMs === undefined;
    const view = viewOf(machine, runner.pace.activity, runner.actualSpeed);
    const { tape } = machine.state.reader;
    const readerTape = tape === this.reportedTape ? undefined : tape;
    this.reportedTape = tape;
    const ram = this.watchingMemory ? machine.memory.bytes : undefined;
    this.host.post({
      type: 'frame',
      view,
      brightness: machine.lamps.read(machine),
      printed,
      readerTape,
      ram,
      radio: this.radio?.take(),
      inputsTaken,
    });
    this.host.bookTick(restMs);
  }
}
