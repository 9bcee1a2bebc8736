import type { CpuState } from '../../cpu/state.ts';
import type { IdleLoop } from '../boards/board.ts';
import type { Uart } from '../boards/uart.ts';
import { CLOCK_HZ } from '../constants.ts';
import type { Scheduler } from '../scheduler.ts';
import type { Intake } from './intake.ts';

/** The pace for a program that takes input by interrupt and never rests: a very fast typist's. */
const BUSY_HANDLER_T_STATES = CLOCK_HZ / 20;
/** How long a program may only glance at the port before that is taken for its way of asking. */
const GLANCING_T_STATES = 2 * CLOCK_HZ;
const PROBE_EVERY_OFFERS = 2048;
/** One look for an echo sees about this many character times ahead, at the fastest baud rate. */
const OFFERS_FORESEEN = 32;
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
  intake: Intake;
  /** The halt or the loop that changes nothing, if the CPU is in one. Costly. */
  findIdleLoop(): IdleLoop | undefined;
  /** Costly too. */
  wouldEcho(port: Uart, byte: number): boolean;
}

/** `pressed` is for a program that is busy, and has had long enough. */
export type Offer = 'asked' | 'pressed' | 'held';

function isIdleAndListening(port: Uart, host: PacingHost): boolean {
  const loop = host.findIdleLoop();
  return loop !== undefined && (port.polledRecently || port.isWatchedBy(loop));
}

/** Looking ahead is most of what a listing costs, so it is spared while a program is plainly at work on a line. */
function isForeseenToAsk(offers: number, port: Uart, host: PacingHost, byte: number): boolean {
  if (port.polledSinceTraffic) return isIdleAndListening(port, host) || host.wouldEcho(port, byte);
  if (!port.interruptsOnReceive) return false;
  const worthEcho = port.polledRecently && (offers === 1 || offers >= OFFERS_FORESEEN);
  return isIdleAndListening(port, host) || (worthEcho && host.wouldEcho(port, byte));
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
export function offerByte(state: PacingState, port: Uart, host: PacingHost, byte: number): Offer {
  if (!port.canReceive) return 'held';
  const offers = ++state.offers;
  state.glancingTStates = port.polledRecently ? state.glancingTStates + port.frameTStates : 0;
  const probeDue = (offers & (offers - 1)) === 0 || offers % PROBE_EVERY_OFFERS === 0;
  const probing = probeDue && !port.transmitting;
  const plainly = port.tightPollTStates > 0 || (probing && isForeseenToAsk(offers, port, host, byte));
  // Time spent printing does not count towards the next probe.
  if (port.transmitting) state.offers = 0;
  const asking =
    plainly ||
    isHandlerDue(state, port, host, byte) ||
    (state.glancingTStates >= GLANCING_T_STATES && (byte === CTRL_C || !state.asksPlainly));
  state.asksPlainly ||= plainly;
  if (!asking) return 'held';
  state.offers = 0;
  state.glancingTStates = plainly ? 0 : GLANCING_T_STATES - BUSY_HANDLER_T_STATES;
  return plainly ? 'asked' : 'pressed';
}
