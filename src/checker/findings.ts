// Everything that the checker can say: the cause, and then the remedy.
import { hex, hexAddress } from '../support/numbers.ts';
import { isFromRegister, type Mark, originAddress, originHandler, originSlot, SLOT } from './marks.ts';

export interface Finding {
  kind: string;
  /** Of the instruction to blame. */
  address: number;
  /** The cause and the remedy, with no place in front. */
  message: string;
}

export type Fault = Omit<Finding, 'address'>;
export type Use = 'jump' | 'address' | 'output' | 'CP/M call';

const SLOT_NAMES = [...'BCDEHL'].map((name) => `register ${name}`).concat('a flag', 'register A', 'the carry', 'SP');
const portText = (port: number): string => `port ${hex(port, 2)}h`;

export function neverSet(use: Use, mark: Mark): Fault {
  const [what, remedy] = isFromRegister(mark)
    ? [SLOT_NAMES[originSlot(mark)], 'set it first']
    : [`the byte at ${hexAddress(originAddress(mark))}`, 'store a value there first, or use DB in place of DS'];
  return {
    kind: 'never-set',
    message: `this ${use} depends on ${what}, which was never set and could hold anything on a real Altair; ${remedy}`,
  };
}

export function emptyStack(mark: Mark): Fault {
  return {
    kind: 'never-set',
    message: `this returns to an address that was never set, taken from ${hexAddress(originAddress(mark))}; match each RET with a CALL, and each POP with a PUSH`,
  };
}

const stackUser = (byInterrupt: boolean): string => (byInterrupt ? 'an interrupt that this lets in' : 'this');

export function stackNotSet(byInterrupt: boolean): Fault {
  return {
    kind: 'stack-not-set',
    message: `${stackUser(byInterrupt)} uses the stack before SP is set, and on a real Altair SP could point anywhere; begin with LXI SP and an address just above free RAM`,
  };
}

export function stackOverCode(address: number, byInterrupt: boolean): Fault {
  return {
    kind: 'stack-over-code',
    message: `${stackUser(byInterrupt)} pushes the stack over the code at ${hexAddress(address)}; give the stack more room, and match each PUSH with a POP and each CALL with a RET`,
  };
}

const WAYS_ASTRAY = {
  start: ['the run starts at', 'load a program there, or start elsewhere'],
  onward: ['after this the program runs on into', 'end it with HLT or a jump'],
  jump: ['this goes to', 'check the address, or load code there'],
  return: ['this returns to', 'match each PUSH with a POP, and put code after each CALL'],
  interrupt: ['an interrupt that this lets in calls', 'put a handler there with ORG'],
} as const;

export type WayAstray = keyof typeof WAYS_ASTRAY;

export function neverLoaded(way: WayAstray, address: number): Fault {
  const [how, remedy] = WAYS_ASTRAY[way];
  return {
    kind: 'never-loaded',
    message: `${how} ${hexAddress(address)}, where nothing was loaded and a real Altair could hold anything; ${remedy}`,
  };
}

export function noMasterReset(statusPort: number): Fault {
  return {
    kind: 'no-master-reset',
    message: `the 2SIO's 6850 has had no master reset, and a real one does nothing until then; first send 03h and then a mode, such as 15h, to ${portText(statusPort)}`,
  };
}

export function heldInReset(statusPort: number): Fault {
  return {
    kind: 'held-in-reset',
    message: `the 2SIO's 6850 is still held in its master reset; after 03h send a mode, such as 15h, to ${portText(statusPort)}`,
  };
}

export function transmitterFull(statusPort: number, is6850: boolean): Fault {
  return {
    kind: 'transmitter-full',
    message: `this writes to a full transmitter, so a real Altair would lose a character; first wait until ${is6850 ? 'bit 1' : 'bit 7'} of ${portText(statusPort)} is ${is6850 ? 1 : 0}`,
  };
}

export function noBoard(port: number, isInput: boolean): Fault {
  return {
    kind: 'no-board',
    message: `no board answers at ${portText(port)}, so ${isInput ? 'this always reads FFh' : 'the byte goes nowhere'}; check the number and its base (the terminal is at 10h and 11h, which are 20 and 21 in octal)`,
  };
}

export function handlerDamage(mark: Mark): Fault {
  const slot = originSlot(mark);
  const pair = slot >= SLOT.f ? 'PSW' : 'BDH'[slot >> 1];
  return {
    kind: 'handler-damage',
    message: `this reads ${SLOT_NAMES[slot]}, which the interrupt handler at ${hexAddress(originHandler(mark))} changed behind its back; begin the handler with PUSH ${pair}, and POP ${pair} before it returns`,
  };
}
