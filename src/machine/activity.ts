import { seemsToWait } from './idle-hints.ts';
import type { Machine } from './machine.ts';
import { proveRest } from './rest-proof.ts';

/**
 * - `stopped`: time is not passing.
 * - `working`: the program is getting on with something.
 * - `polling`: a guess that it does nothing but look for input. It may be counting, or computing, as it looks.
 * - `waiting`: it is proved that nothing will change until input comes.
 * - `stuck`: it is proved that nothing can wake this halt.
 */
export type Activity = 'stopped' | 'working' | 'polling' | 'waiting' | 'stuck';

/** Tells a host whether the machine is worth its time. It changes nothing. */
export function activityOf(machine: Machine): Activity {
  if (!machine.timePasses) return 'stopped';
  // Events that are due but have not fired yet stay unfired; only the moment from which polls are aged moves.
  machine.scheduler.now = machine.tStates;
  return proveRest(machine) ?? (seemsToWait(machine) ? 'polling' : 'working');
}
