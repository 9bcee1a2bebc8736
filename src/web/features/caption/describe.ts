import { instructionIn } from '../../../cpu/disassembler.ts';
import { OPCODES } from '../../../cpu/opcodes.ts';
import { portText } from '../../../cpu/plain-words.ts';
import { CYCLE, STATUS_BIT } from '../../../cpu/state.ts';
import { CLOCK_HZ } from '../../../machine/constants.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import { WATCHABLE_SPEED } from '../../worker/runner.ts';
import type { MachineView } from '../../worker/view.ts';

const HOW_TO_END_A_HALT = 'Hold STOP (Shift-click it) and press RESET.';

function speedText(speed: number): string {
  if (speed >= 1e6) return `${Number((speed / 1e6).toPrecision(speed >= 1e9 ? 4 : 3))} MHz`;
  return speed >= 1e3 ? `${Math.round(speed / 1e3)} kHz` : `${Math.round(speed)} Hz`;
}

function describeCycle({ cpu, lamps, bytesOnBus }: MachineView, radix: Radix): string {
  const at = addressText(cpu.address, radix);
  const read = byteText(lamps.data, radix);
  const written = byteText(cpu.dataOut, radix);
  const { mnemonic, length } = OPCODES[cpu.opcode];
  const port = portText(cpu.address & 0xff, radix);
  if (cpu.status === CYCLE.fetch) return `Fetching ${instructionIn(bytesOnBus, radix)} from ${at}`;
  if (cpu.status & STATUS_BIT.inta)
    return `Taking an interrupt: the bus supplies ${instructionIn([lamps.data], radix)} in place of the instruction at ${at}`;
  if (cpu.status === CYCLE.input) return `IN is reading ${port}`;
  if (cpu.status === CYCLE.output) return `OUT is sending ${written} to ${port}`;
  if (cpu.status === CYCLE.write)
    return `${mnemonic} is writing ${written} to ${at}; the DATA lamps all light during a write`;
  if (cpu.status === CYCLE.stackWrite) return `${mnemonic} is pushing ${written} onto the stack at ${at}`;
  if (cpu.status & STATUS_BIT.stack) return `${mnemonic} is popping ${read} off the stack at ${at}`;
  if (cpu.step >= length) return `${mnemonic} is reading ${read} from ${at}`;
  const which = length === 2 ? 'its operand' : `the ${cpu.step === 1 ? 'low' : 'high'} byte of its operand`;
  return `${mnemonic} is reading ${which}, ${read}, from ${at}`;
}

function describeHalt({ activity, panel }: MachineView): string {
  if (activity === 'stuck')
    return `Halted, and no interrupt can wake it. ${panel.running ? HOW_TO_END_A_HALT : 'Press RESET.'}`;
  return `Halted until a key interrupts it. Type in the terminal${panel.running ? '' : ', or press RESET'}.`;
}

/** What the machine is doing, in plain words. `speed` is the one chosen. */
export function describe(view: MachineView, radix: Radix, speed: number): string {
  const { panel, cpu, activity, reader, terminal } = view;
  const halted = cpu.status === CYCLE.halt;
  if (!panel.power) return 'The power is off. The power switch turns it on.';
  if (panel.resetHeld) return 'RESET is held. When you let go, the CPU starts from address 0.';
  if (halted && activity !== 'working') return describeHalt(view);
  if (view.programEnded) return 'The program has ended and returned to CP/M. ';
  if (!panel.running || speed < WATCHABLE_SPEED)
    return halted ? 'Halted, waiting for an interrupt' : describeCycle(view, radix);
  if (reader.moving) return `Reading ${reader.name}: ${Math.floor((100 * reader.position) / reader.length)}%`;
  const busyDrive = view.drives.findIndex(({ active }) => active);
  if (busyDrive >= 0) return `Using drive ${busyDrive}, on track ${view.drives[busyDrive].track}`;
  if (terminal.atPrompt) return 'Running, and waiting for you to type';
  if (activity === 'waiting' && terminal.listening) return 'Running round a loop that only a key can end.';
  if (activity === 'waiting') return 'Running round a loop that changes nothing. Press STOP to look inside.';
  if (view.slowedOnGuess && speed > CLOCK_HZ)
    return 'It seems only to be looking for a key, so it is slowed to 2 MHz. ';
  if (activity === 'polling') return 'Running, and looking for a key as it goes';
  const rate = Number.isFinite(speed) ? speedText(speed) : `full speed, ${speedText(view.actualSpeed)}`;
  return `Running at ${rate}. Each lamp glows by how much of the time it is lit.`;
}
