// Guesses that a program is waiting, where rest-proof.ts cannot show it. They pace pastes, choose words and save the
// host's processor. None may stop the clock: a computation that looks for a key between its steps can fit them all.

import { REPEAT_T_STATES } from '../cpu/fast-core-layout.ts';
import type { Uart } from './boards/uart.ts';
import { CLOCK_HZ } from './constants.ts';
import { isEchoOf } from './devices/intake.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';
import { findIdleLoop } from './rest-proof.ts';

/** Enough for a game that stirs its random numbers between looks at the keyboard. */
const REPLY_CYCLES = 8000;
/** A program that answers a key this soon, though not with its echo, was doing little else than look for one. */
const QUICK_REPLY_CYCLES = 600;
/** While queued input goes in at least this often, the program is busy reading it. */
const READING_T_STATES = CLOCK_HZ;
const ANY_LETTER = 0x41;

interface Reply {
  byte: number;
  afterCycles: number;
}

/** Other output is passed over, since a BIOS may lift the disk's head as it goes to read a key. */
function nextByteSent(shadow: Shadow, { statusPort }: Uart): Reply | undefined {
  for (let cycles = 0; cycles < REPLY_CYCLES && !shadow.ended; cycles++) {
    shadow.cycle();
    if (shadow.outputs.length === 0) continue;
    const sent = shadow.outputs.splice(0).find(({ port }) => port === statusPort + 1);
    if (sent) return { byte: sent.value, afterCycles: cycles };
  }
  return undefined;
}

/** What the program would first send back for a byte, provided that it would otherwise say nothing. */
function replyTo(machine: Machine, port: Uart, byte: number): Reply | undefined {
  const { received, receiverFull } = port.state;
  Object.assign(port.state, { received: byte, receiverFull: true });
  const reply = nextByteSent(new Shadow(machine, port), port);
  Object.assign(port.state, { received, receiverFull });
  return reply && !nextByteSent(new Shadow(machine), port) ? reply : undefined;
}

/** Whether the program would send a byte straight back, in either case: the mark of a prompt. */
export function wouldEcho(machine: Machine, port: Uart, byte: number): boolean {
  const reply = replyTo(machine, port, byte);
  return reply !== undefined && isEchoOf(byte, reply.byte);
}

function seemsToWaitOn(machine: Machine, port: Uart): boolean {
  if (!port.canReceive) return false;
  if (port.tightPollTStates > 0) return true;
  const onlyKeysInterrupt = port.interruptsOnReceive && !machine.interrupts.clockWillInterrupt;
  const reply = port.polledRecently || onlyKeysInterrupt ? replyTo(machine, port, ANY_LETTER) : undefined;
  return reply !== undefined && (isEchoOf(ANY_LETTER, reply.byte) || reply.afterCycles < QUICK_REPLY_CYCLES);
}

/** Whether a machine that is not provably at rest seems to do nothing but look for input. */
export function seemsToWait(machine: Machine): boolean {
  const { uarts, boards, terminals, reader } = machine;
  if (boards.some((board) => board.isBusy)) return false;
  if (reader.feeding || terminals.some(({ backlog }) => backlog > 0)) {
    if (uarts.some((uart) => machine.tStates - uart.state.receivedAt < READING_T_STATES)) return false;
    // All that spoils the proof is input which might be delivered, and has not been.
    const loop = findIdleLoop(machine);
    if (loop && !boards.some((board) => board.willDisturb(loop))) return true;
  }
  return uarts.some((uart) => seemsToWaitOn(machine, uart));
}

/**
 * Whether a loop that changes nothing is there to be typed at. BASIC's `10 GOTO 10` is such a loop too, and watches
 * the keyboard for Ctrl-C, but it does much else in each lap and makes no answer to a letter.
 */
export function isAtPrompt(machine: Machine): boolean {
  const loop = findIdleLoop(machine);
  const watched = loop ? machine.uarts.filter((uart) => uart.board !== 'acr' && uart.isWatchedBy(loop)) : [];
  const tight = loop !== undefined && loop.lapTStates <= REPEAT_T_STATES;
  return watched.some((port) => tight || replyTo(machine, port, ANY_LETTER) !== undefined);
}
