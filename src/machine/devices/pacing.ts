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
  /** Whether the CPU is halted or going round a loop that changes nothing. Costly. */
  isIdle(): boolean;
  /** Costly too. */
  wouldEcho(port: Uart, byte: number): boolean;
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
  const listening = port.listensByInterrupt || port.polledRecently;
  const probing = listening && probeDue && !port.transmitting;
  const plainly =
    port.tightPollTStates > 0 || (probing && (host.isIdle() || (port.polledRecently && host.wouldEcho(port, byte))));
  // Time spent printing does not count towards the next probe.
  if (port.transmitting) state.offers = 0;
  const asking =
    plainly ||
    (port.listensByInterrupt && host.scheduler.now - port.state.receivedAt >= BUSY_HANDLER_T_STATES) ||
    (state.glancingTStates >= GLANCING_T_STATES && (byte === CTRL_C || !state.asksPlainly));
  state.asksPlainly ||= plainly;
  if (asking) {
    state.offers = 0;
    state.glancingTStates = plainly ? 0 : GLANCING_T_STATES - BUSY_HANDLER_T_STATES;
  }
  return asking;
}
