import { runCycle } from '../cpu/cpu.ts';
import type { Uart } from './boards/uart.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';

/** Enough for a game that stirs its random numbers between looks at the keyboard. */
const ECHO_CYCLES = 8000;

/** Other output is passed over, since a BIOS may lift the disk's head as it goes to read a key. */
function nextByteSent(shadow: Shadow, port: Uart): number | undefined {
  for (let cycles = 0; cycles < ECHO_CYCLES && !shadow.ended; cycles++) {
    runCycle(shadow.cpu, shadow);
    if (shadow.output?.port !== port.statusPort + 1) shadow.output = undefined;
  }
  return shadow.output?.value;
}

/** Whether the program would send a byte straight back, and otherwise say nothing: the mark of a prompt. */
export function wouldEcho(machine: Machine, port: Uart, byte: number): boolean {
  const { received, receiverFull } = port.state;
  Object.assign(port.state, { received: byte, receiverFull: true });
  const reply = nextByteSent(new Shadow(machine, port), port);
  Object.assign(port.state, { received, receiverFull });
  const fold = (character: number): number => (character & 0x7f) | 0x20;
  return reply !== undefined && fold(reply) === fold(byte) && nextByteSent(new Shadow(machine), port) === undefined;
}
