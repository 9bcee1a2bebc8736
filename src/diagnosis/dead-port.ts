// A program that waits on a port with no board, and has no other way of being heard from.
import { CpmStandIn } from '../machine/boards/cpm/stand-in.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import type { Machine } from '../machine/machine.ts';
import { findIdleLoop, proveRest } from '../machine/rest-proof.ts';
import { hex, hexAddress } from '../support/numbers.ts';
import { anywhere, type Diagnosis } from './diagnosis.ts';
import type { Rehearsal } from './rehearsal.ts';

/** Longer than a search for a board takes to give up, which is a count of 65,536 or two. */
const PATIENCE_T_STATES = 4 * CLOCK_HZ;
const FEWEST_POLLS = 3;
/** The 88-VI and the sense switches, whose use does not show that a program is getting anywhere. */
const FIRST_INNER_PORT = 0xfe;

/** The first and last port, what was usually there, and the `--video` that fits it if it is one of ours. */
const USUAL_BOARDS: [number, number, string, string?][] = [
  [0x02, 0x03, "an 88-LPC line printer or an IMSAI's serial console"],
  [0x04, 0x05, 'a parallel keyboard, on an 88-PIO or a 3P+S'],
  [0x0e, 0x0f, 'Dazzler', 'dazzler'],
  [0x14, 0x17, 'a second 88-2SIO'],
  [0x18, 0x1f, 'D+7A with its joysticks', 'dazzler'],
  [0x20, 0x27, 'an 88-4PIO parallel board'],
  [0x30, 0x34, "Cromemco's floppy disk controller"],
  [0xa0, 0xa7, 'the 88-HDSK hard disk'],
  [0xc8, 0xc8, 'VDM-1', 'vdm'],
  [0xf8, 0xfc, "a Tarbell disk controller, or a Sol-20's keyboard and serial port"],
  [0xfd, 0xfd, "an IMSAI's disk controller"],
];

function isDead({ bus }: Machine, port: number): boolean {
  const board = bus.boardAt(port);
  // One that is out and yet cannot be foreseen is about to fit itself.
  return board ? board instanceof CpmStandIn : bus.isForeseeable(port);
}

function describe(port: number, address: number): Diagnosis {
  const [, , usual, video] = USUAL_BOARDS.find(([first, last]) => port >= first && port <= last) ?? [];
  const cause = `at ${hexAddress(address)} it keeps reading port ${hex(port, 2)}h, where there is no board`;
  if (video) {
    const command = `Fit it with --video ${video}`;
    const page = `Fit it in the Machine pane, by setting the video board to ${video}, and start the program again`;
    return { kind: 'port', cause: `${cause}: the ${usual} is out`, remedy: { command, page }, needsSetup: true };
  }
  return {
    kind: 'port',
    cause: usual ? `${cause}; that was usually ${usual}` : cause,
    remedy: anywhere(
      'Look for a setting or a version of it that uses our boards: the terminal is on ports 00h and 01h, or 10h and 11h',
    ),
  };
}

function restsOnDeadPorts(machine: Machine): boolean {
  const loop = findIdleLoop(machine);
  if (!loop || machine.uarts.some((uart) => uart.isWatchedBy(loop))) return false;
  return proveRest(machine) !== undefined;
}

const isLive = (machine: Machine, port: number): boolean => port < FIRST_INNER_PORT && !isDead(machine, port);

/** Whether it has long used no board, and still uses ports that have none. `since` is when the program began. */
export function talksToNobody(machine: Machine, since: number): boolean {
  const lastUse = (isOfKind: typeof isDead): number =>
    Math.max(since, ...machine.bus.usedAt.filter((_, port) => isOfKind(machine, port)));
  return lastUse(isDead) - lastUse(isLive) >= PATIENCE_T_STATES;
}

export function findDeadPort(machine: Machine, { reads }: Rehearsal, since: number): Diagnosis | undefined {
  const polled = [...reads].find(([port, { times }]) => times >= FEWEST_POLLS && isDead(machine, port));
  if (!polled || [...reads.keys()].some((port) => isLive(machine, port))) return undefined;
  const isSure = talksToNobody(machine, since) || restsOnDeadPorts(machine);
  return isSure ? describe(polled[0], polled[1].address) : undefined;
}
