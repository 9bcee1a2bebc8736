// The bootstraps that MITS published, and the sense switches that each generation of checksum loader wants.

import { ACR_PORT, SIO_PORT } from '../machine/boards/sio.ts';
import type { SerialBoard } from '../machine/constants.ts';
import type { ChecksumLoader } from './tape-leader.ts';

type ConsoleBoard = 'sio' | '2sio';

function bootstrapFor(board: SerialBoard, { length, page }: Pick<ChecksumLoader, 'length' | 'page'>): Uint8Array {
  const store = [0xbd, 0xc8, 0x2d, 0x77, 0xc0, 0xe9];
  if (board === '2sio') {
    const prepare = [0x3e, 0x03, 0xd3, 0x10, 0x3e, 0x11, 0xd3, 0x10];
    return Uint8Array.of(
      ...prepare,
      0x21,
      length,
      page,
      0x31,
      0x1a,
      0,
      0xdb,
      0x10,
      0x0f,
      0xd0,
      0xdb,
      0x11,
      ...store,
      0x0b,
      0,
    );
  }
  const port = board === 'acr' ? ACR_PORT : SIO_PORT;
  return Uint8Array.of(0x21, length, page, 0x31, 0x12, 0, 0xdb, port, 0x0f, 0xd8, 0xdb, port + 1, ...store, 0x03, 0);
}

/** How one generation of loader reads the sense switches. */
interface SwitchCode {
  /** Nothing, if this loader cannot work that way. */
  sense(reader: SerialBoard, terminal: ConsoleBoard): number | undefined;
  reader(sense: number): SerialBoard | undefined;
}

const VERSION_3_1: SwitchCode = {
  sense: (reader, terminal) => (terminal === 'sio' && reader !== '2sio' ? Number(reader === 'acr') << 7 : undefined),
  reader: (sense) => (sense & 0x80 ? 'acr' : sense === 0 ? 'sio' : undefined),
};

const VERSION_3_2: SwitchCode = {
  sense(reader, terminal) {
    const terminalBits = terminal === '2sio' ? 0x08 : 0;
    if (reader === 'acr') return 0x80 | terminalBits;
    return reader === terminal ? terminalBits : undefined;
  },
  reader: (sense) => (sense & 0x80 ? 'acr' : sense & 0x70 ? undefined : sense & 0x08 ? '2sio' : 'sio'),
};

const DEVICES_4_0: SerialBoard[] = ['2sio', '2sio', 'sio', 'acr'];
const VERSION_4_0: SwitchCode = {
  sense: (reader, terminal) => (DEVICES_4_0.indexOf(terminal) << 4) | DEVICES_4_0.indexOf(reader),
  reader: (sense) => DEVICES_4_0[sense & 0x0f],
};

const SWITCH_CODES: Record<number, SwitchCode> = { 125: VERSION_3_1, 174: VERSION_3_2 };

const switchCodeOf = ({ length }: ChecksumLoader): SwitchCode => SWITCH_CODES[length] ?? VERSION_4_0;

export function readerChosenBy(loader: ChecksumLoader, sense: number): SerialBoard | undefined {
  return switchCodeOf(loader).reader(sense);
}

export interface BootPlan {
  reader: SerialBoard;
  sense: number;
  bootstrap: Uint8Array;
}

export interface BootWishes {
  reader?: SerialBoard;
  sense?: number;
  console?: ConsoleBoard;
}

/** Works out whatever the user has left open. Nothing, if the loader cannot use the boards asked for. */
export function planBoot(loader: ChecksumLoader, wishes: BootWishes): BootPlan | undefined {
  const code = switchCodeOf(loader);
  const plan = (reader: SerialBoard, sense: number): BootPlan => ({
    reader,
    sense,
    bootstrap: bootstrapFor(reader, loader),
  });
  if (loader.ignoresSwitches) return plan(wishes.reader ?? wishes.console ?? '2sio', wishes.sense ?? 0);
  if (wishes.sense !== undefined) {
    const reader = wishes.reader ?? code.reader(wishes.sense);
    return reader && plan(reader, wishes.sense);
  }
  for (const terminal of wishes.console ? [wishes.console] : (['2sio', 'sio'] as const)) {
    const reader = wishes.reader ?? terminal;
    const sense = code.sense(reader, terminal);
    if (sense !== undefined) return plan(reader, sense);
  }
  return undefined;
}
