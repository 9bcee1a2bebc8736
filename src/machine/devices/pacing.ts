import type { CpuState } from '../../cpu/state.ts';
import type { IdleLoop } from '../boards/board.ts';
import type { Uart } from '../boards/uart.ts';
import type { Scheduler } from '../scheduler.ts';
import { CLOCK_HZ } from '../setup.ts';

/** The pace for a program that takes input by interrupt and never rests: a very fast typist's. */
const BUSY_HANDLER_T_STATES = CLOCK_HZ / 20;
/** How long a program may only glance at the port before that is taken for its way of asking. */
const GLANCING_T_STATES = 2 * CLOCK_HZ;
const PROBE_EVERY_OFFERS = 2048;
/** It is meant for a busy program, so a glance is enough. */
const CTRL_C = 0x03;

export interface PacingState {
  /** How often the waiting byte has been offered. */
  offers: number;
  glancingTStates: number;
  /** This program has been seen to ask plainly, so its glances are only looks for Ctrl-C. */
  asksPlainly: boolean;
}

export const createPacingState = (): PacingState => ({ offers: 0, glancingTStates: 0, asksPlainly: false });

export interface PacingHost {
  scheduler: Scheduler;
  cpu: CpuState;
  /** The halt or the loop that changes nothing, if the CPU is in one. Costly. */
  findIdleLoop(): IdleLoop | undefined;
  /** Costly too. */
  wouldEcho(port: Uart, byte: number): boolean;
}

function isIdleAndListening(port: Uart, host: PacingHost): boolean {
  const loop = host.findIdleLoop();
  return loop !== undefined && (port.polledRecently || port.isWatchedBy(loop));
}

/** Whether a program that takes input by interrupt, and is busy, has had long enough since the last byte. */
function isHandlerDue({ offers, asksPlainly }: PacingState, port: Uart, host: PacingHost, byte: number): boolean {
  if (!port.interruptsOnReceive) return false;
  // INTE may be set only between our looks at it. The byte then waits in the port, where nothing overruns it.
  if (!host.cpu.inte) return !port.polledRecently && offers * port.frameTStates >= GLANCING_T_STATES;
  // A program that rests when it is ready may have room for just one byte meanwhile.
  const pause = asksPlainly && byte !== CTRL_C ? GLANCING_T_STATES : BUSY_HANDLER_T_STATES;
  return host.scheduler.now - port.state.receivedAt >= pause;
}

/**
 * Decides, once a character time, whether the program is asking for the next byte of a paste or a tape. BASIC throws
 * away what arrives while it is busy, so an empty receiver is not enough.
 */
export function offerByte(state: PacingState, port: Uart, host: PacingHost, byte: number): boolean {
  if (!port.canReceive) return false;
  const offers = ++state.offers;
  state.glancingTStates = port.polledRecently ? state.glancingTStates + port.frameTStates : 0;
  const probeDue = (offers & (offers - 1)) === 0 || offers % PROBE_EVERY_OFFERS === 0;
  const listening = port.interruptsOnReceive || port.polledRecently;
  const probing = listening && probeDue && !port.transmitting;
  const plainly =
    port.tightPollTStates > 0 ||
    (probing && (isIdleAndListening(port, host) || (port.polledRecently && host.wouldEcho(port, byte))));
  // Time spent printing does not count towards the next probe.
  if (port.transmitting) state.offers = 0;
  const asking =
    plainly ||
    isHandlerDue(state, port, host, byte) ||
    (state.glancingTStates >= GLANCING_T_STATES && (byte === CTRL_C || !state.asksPlainly));
  state.asksPlainly ||= plainly;
  if (asking) {
    state.offers = 0;
    state.glancingTStates = plainly ? 0 : GLANCING_T_STATES - BUSY_HANDLER_T_STATES;
  }
  return asking;
}
