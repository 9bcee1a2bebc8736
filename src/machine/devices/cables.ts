// What is plugged into the serial boards, outside the case.
import type { Uart } from '../boards/uart.ts';
import type { SerialBoard } from '../constants.ts';
import type { Cards } from '../machine.ts';
import type { MachineState } from '../state.ts';
import type { PacingHost } from './pacing.ts';
import { Reader } from './reader.ts';
import { record } from './recorder.ts';
import { Terminal } from './terminal.ts';

export interface Cabled {
  ports: Record<SerialBoard, Uart>;
  uarts: Uart[];
  reader: Reader;
  terminals: Terminal[];
}

export function plugInCables(state: MachineState, cards: Cards, pacing: PacingHost): Cabled {
  const { sio, acr, twoSio, twoSioSecond } = cards;
  const ports = { sio, acr, '2sio': twoSio };
  const reader = new Reader(state.reader, ports, pacing);
  const host = { ...pacing, setup: state.setup, reader };
  const main = new Terminal('terminal', state.terminal, [twoSio, sio], host);
  const second = new Terminal('second terminal', state.secondTerminal, [twoSioSecond], host);
  const uarts = [sio, acr, twoSio, twoSioSecond];
  for (const uart of uarts) {
    uart.onTransmit = (byte) => {
      pacing.intake.notePrinted(byte);
      if (uart === acr) record(state.cassette, byte);
      else if (uart === twoSioSecond) second.print(uart, byte);
      else if (main.print(uart, byte)) record(state.punch, byte);
    };
  }
  return { ports, uarts, reader, terminals: [main, second] };
}
