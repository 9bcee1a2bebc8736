import type { Uart } from './boards/uart.ts';
import { wouldEcho } from './idle-hints.ts';
import type { Machine } from './machine.ts';

/**
 * - `stopped`: time is not passing.
 * - `working`: the program is getting on with something.
 * - `polling`: it does nothing but look for input, though it may be counting as it looks.
 * - `waiting`: nothing will change until input comes.
 * - `stuck`: a halt that nothing can wake.
 */
export type Activity = 'stopped' | 'working' | 'polling' | 'waiting' | 'stuck';

const ANY_LETTER = 0x41;

/** Tells a host whether the machine is worth its time. It changes nothing. */
export function activityOf(machine: Machine): Activity {
  const { uarts, interrupts, terminals, floppy, reader, scheduler, state } = machine;
  if (!machine.timePasses) return 'stopped';
  // Events that are due but have not fired yet stay unfired; only the moment from which polls are aged moves.
  scheduler.now = machine.tStates;
  const { feeding } = reader;
  const tapeWanted = feeding?.canReceive && (feeding.polledRecently || feeding.listensByInterrupt);
  const inputComing = terminals.some((terminal) => terminal.willDeliver) || tapeWanted;
  // A sector lands on its disk only as it ends.
  if (state.floppy.writing) return 'working';
  if (machine.halted && !state.cpu.inte) return 'stuck';
  if (inputComing || uarts.some((uart) => uart.transmitting)) return 'working';
  const timed = state.cpu.inte && (interrupts.clockWillInterrupt || floppy.willInterrupt);
  if (!timed && machine.isIdle()) {
    return machine.halted && !uarts.some((uart) => uart.listensByInterrupt) ? 'stuck' : 'waiting';
  }
  const isPrompting = (uart: Uart): boolean =>
    uart.tightPollTStates > 0 || (uart.polledRecently && wouldEcho(machine, uart, ANY_LETTER));
  return uarts.some(isPrompting) ? 'polling' : 'working';
}
