// The ways in which our boards forgive what real ones do not.
import { CpmStandIn } from '../machine/boards/cpm/stand-in.ts';
import { Acia } from '../machine/boards/two-sio.ts';
import { Uart } from '../machine/boards/uart.ts';
import type { Machine } from '../machine/machine.ts';
import { type Fault, heldInReset, noBoard, noMasterReset, transmitterFull } from './findings.ts';

/** A look or two at a chip in reset may be a test for the board. This many is a wait that will never end. */
const MOST_READS_IN_RESET = 100;
/** Loaders and systems on tape and disk set up every board that they might meet, with a few writes to each. */
const MOST_SET_UP_WRITES = 8;

export class PortRules {
  /** Those that have had a master reset, or have been reported for the lack of one. */
  private readonly ready = new Set<Uart>();
  private readonly strayWrites = new Float64Array(256);
  private readsInReset = 0;

  constructor(private readonly machine: Machine) {}

  trustAll(): void {
    for (const uart of this.machine.uarts) this.ready.add(uart);
  }

  hasBoard(port: number): boolean {
    const { bus } = this.machine;
    return bus.expectsBoardAt(port) && !(bus.boardAt(port) instanceof CpmStandIn);
  }

  /** To be called once the access has been made. Code that was not loaded came in from a tape or a disk. */
  faultIn(port: number, isInput: boolean, byLoadedCode: boolean): Fault | undefined {
    if (!this.hasBoard(port)) {
      const isSetUp = !isInput && !byLoadedCode && ++this.strayWrites[port] <= MOST_SET_UP_WRITES;
      return isSetUp ? undefined : noBoard(port, isInput);
    }
    const board = this.machine.bus.boardAt(port);
    if (!(board instanceof Uart)) return undefined;
    const sends = !isInput && port !== board.statusPort;
    const is6850 = board instanceof Acia;
    const fault = is6850 ? this.faultInSetUp(board, isInput, sends) : undefined;
    return fault ?? (sends && board.overwroteLastByte ? transmitterFull(board.statusPort, is6850) : undefined);
  }

  private faultInSetUp(chip: Acia, isInput: boolean, sends: boolean): Fault | undefined {
    const { inReset } = chip;
    if (!isInput && !sends) {
      this.readsInReset = 0;
      if (inReset) this.ready.add(chip);
      // A mode does no harm before the reset, unless the program now waits for an interrupt that would never come.
      if (inReset || !chip.interruptsEnabled) return undefined;
    }
    if (inReset) return sends || ++this.readsInReset > MOST_READS_IN_RESET ? heldInReset(chip.statusPort) : undefined;
    if (this.ready.has(chip)) return undefined;
    this.ready.add(chip);
    return noMasterReset(chip.statusPort);
  }
}
