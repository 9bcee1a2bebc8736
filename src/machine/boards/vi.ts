// The 88-VI/RTC at port FE, and the interrupt wiring of the whole bus. As in the MITS table, the level is written
// inverted. Only power-on clears the board.

import * as v from 'valibot';
import { byte, count, flag } from '../../support/schemas.ts';
import { type CaseSetup, CLOCK_HZ, INTERRUPT_SOURCES, type InterruptSource } from '../constants.ts';
import type { Scheduler, Timer } from '../scheduler.ts';
import { type Board, type BoardKind, FLOATING, type IdleLoop } from './board.ts';

/** The 88-RTC's ticks a second: the mains or a 10 kHz clock, divided by 1, 10, 100 or 1000. */
export const TICK_RATES = [0.06, 0.6, 6, 10, 60, 100, 1000, 10000] as const;

const ENABLE = 0x80;
const CLOCK_ENABLE = 0x40;
const RESTART_DIVIDER = 0x20;
const CLEAR_TICK = 0x10;
const MASK = 0x08;
const RST_0 = 0xc7;
const NO_LEVEL = 8;

/** With nobody driving the bus, the instruction is RST 7. */
const vectorOf = (level: number): number => (level === NO_LEVEL ? FLOATING : RST_0 | (level << 3));

export interface ViState {
  control: number;
  tickPending: boolean;
  dividerStartedAt: number;
}

export interface ViSettings {
  ticksPerSecond: number;
}

/** Hears of requests as they rise and fall, and of ticks and bytes that came before the last was taken. */
export interface InterruptListener {
  requestChanged(source: InterruptSource, raised: boolean, tStates: number): void;
  lost(source: InterruptSource, tStates: number): void;
}

export class VectoredInterrupts implements Board {
  readonly ports = [0xfe];
  /** The CPU's interrupt line. */
  requested = false;
  listener?: InterruptListener;
  private level = NO_LEVEL;
  /** For each source, what tells whether it is asking; the 2SIO has two. */
  private readonly wires: { source: InterruptSource; bit: number; isRaised: () => boolean; raised: boolean }[] = [];
  /** One bit for each of INTERRUPT_SOURCES. */
  private raisedSources = 0;
  private readonly tickTimer: Timer;

  constructor(
    private readonly state: ViState,
    private readonly setup: CaseSetup & ViSettings,
    private readonly scheduler: Scheduler,
  ) {
    this.tickTimer = scheduler.timer('rtc', () => this.tick());
    this.connect('rtc', () => state.tickPending);
  }

  connect(source: InterruptSource, isRaised: () => boolean): void {
    this.wires.push({ source, bit: 1 << INTERRUPT_SOURCES.indexOf(source), isRaised, raised: false });
  }

  /** A source calls this whenever its request may have changed. With none named, all are looked at. */
  update(changing?: InterruptSource): void {
    let raised = 0;
    let direct = false;
    this.level = NO_LEVEL;
    for (const wire of this.wires) {
      const { source, bit } = wire;
      if (!changing || changing === source) wire.raised = wire.isRaised();
      if (!wire.raised) continue;
      raised |= bit;
      const jumper = this.setup.jumpers[source];
      if (jumper === 'cpu') direct = true;
      else if (jumper !== undefined && this.admits(source)) this.level = Math.min(this.level, jumper);
    }
    this.requested = direct || this.level !== NO_LEVEL;
    const changed = raised ^ this.raisedSources;
    this.raisedSources = raised;
    if (!changed || !this.listener) return;
    for (const [bit, source] of INTERRUPT_SOURCES.entries()) {
      if ((changed >> bit) & 1) this.listener.requestChanged(source, this.isRaised(source), this.scheduler.now);
    }
  }

  isRaised(source: InterruptSource): boolean {
    return ((this.raisedSources >> INTERRUPT_SOURCES.indexOf(source)) & 1) === 1;
  }

  /** Whether a request from this source would reach the CPU as things stand. */
  admits(source: InterruptSource): boolean {
    const jumper = this.setup.jumpers[source];
    if (jumper === undefined) return false;
    if (jumper === 'cpu') return true;
    const { control } = this.state;
    return this.enabled && (!(control & MASK) || jumper < 7 - (control & 7));
  }

  get enabled(): boolean {
    return (this.state.control & ENABLE) !== 0;
  }

  get clockWillInterrupt(): boolean {
    return this.tickTimer.booked && this.admits('rtc');
  }

  /** The instruction on the data bus during an acknowledge. */
  get vector(): number {
    return vectorOf(this.level);
  }

  /** What `vector` would be if this source alone were asking. */
  vectorFor(source: InterruptSource): number {
    const jumper = this.setup.jumpers[source];
    return vectorOf(typeof jumper === 'number' ? jumper : NO_LEVEL);
  }

  willDisturb({ interruptible }: IdleLoop): boolean {
    return interruptible && this.clockWillInterrupt;
  }

  isForeseeable(): boolean {
    return true;
  }

  input(): number {
    return FLOATING;
  }

  peek(): number {
    return FLOATING;
  }

  output(_port: number, value: number): void {
    const retimed = value & RESTART_DIVIDER || (value ^ this.state.control) & CLOCK_ENABLE;
    this.state.control = value & ~(RESTART_DIVIDER | CLEAR_TICK);
    if (value & RESTART_DIVIDER) this.state.dividerStartedAt = this.scheduler.now;
    if (value & CLEAR_TICK) this.state.tickPending = false;
    if (retimed) this.rewire();
    else this.update('rtc');
  }

  /** Takes up a changed control byte, jumper or tick rate. */
  rewire(): void {
    const { control, dividerStartedAt } = this.state;
    if (control & CLOCK_ENABLE) {
      // Counting from the divider's start keeps a period of 33,333.3 T-states from drifting.
      const period = CLOCK_HZ / this.setup.ticksPerSecond;
      const ticksSoFar = Math.floor((this.scheduler.now - dividerStartedAt + 0.5) / period);
      this.tickTimer.book(Math.max(this.scheduler.now + 1, dividerStartedAt + Math.round((ticksSoFar + 1) * period)));
    } else this.tickTimer.cancel();
    this.update('rtc');
  }

  private tick(): void {
    if (this.state.tickPending) this.listener?.lost('rtc', this.scheduler.now);
    this.state.tickPending = true;
    this.rewire();
  }
}

export const VI: BoardKind<ViState, ViSettings, VectoredInterrupts> = {
  card: {
    name: '88-VI/RTC',
    maker: 'MITS',
    about:
      "Gives interrupts eight levels, each with an RST of its own, and lets a more urgent one break into a handler. Its clock ticks from the mains or from the CPU's crystal.",
    interrupts: ['rtc'],
  },
  createState: (tStates) => ({ control: 0, tickPending: false, dividerStartedAt: tStates }),
  schema: v.object({ control: byte, tickPending: flag, dividerStartedAt: count }),
  jumpers: {
    ticksPerSecond: {
      label: 'Clock ticks a second',
      initial: 60,
      choices: TICK_RATES,
      flag: { name: 'ticks', argument: 'HZ', help: `the real-time clock's rate: ${TICK_RATES.join(', ')}` },
    },
  },
  // Every other board is wired to it, so it is made with the backplane.
  build: (_state, { interrupts }) => interrupts,
};
