import { CLOCK_HZ, INTERRUPT_SOURCES, type InterruptSource } from '../machine/constants.ts';
import type { Machine } from '../machine/machine.ts';
import { byteText, type Radix } from '../support/numbers.ts';
import type { InterruptRecord } from './interrupt-log.ts';

/** A request that has stood this long is not simply waiting its turn. */
const OVERDUE_T_STATES = CLOCK_HZ / 2;
/** A transmitter can rightly interrupt twice running, to fill its two buffers. */
const REPEATS = 5;

const NAMES: Record<InterruptSource, string> = {
  sio: 'The SIO',
  '2sio': 'The 2SIO',
  acr: 'The cassette',
  rtc: 'The clock',
  disk: 'The floppy',
};
const SERIAL_CURE = 'read the data port, or for a transmit interrupt send a byte or turn that interrupt off';
const VI_PORT = 0xfe;

function cureFor(source: InterruptSource, viPort: string): string {
  if (source === 'rtc') return `write to port ${viPort} with bit 4 set`;
  return source === 'disk' ? 'outlast the sector pulse' : SERIAL_CURE;
}

function adviceOn(
  source: InterruptSource,
  { state, interrupts, tStates, halted }: Machine,
  record: InterruptRecord,
  radix: Radix,
): string | undefined {
  const request = record.requests.findLast((each) => each.source === source && each.start <= tStates);
  if (!request || !interrupts.isRaised(source)) return undefined;
  const name = NAMES[source];
  const viPort = byteText(VI_PORT, radix);
  const jumper = state.setup.jumpers[source];
  const served = record.handlers.filter(
    (span) => span.source === source && span.start >= request.start && span.start <= tStates,
  ).length;
  if (jumper === undefined) {
    return `${name} is asking to interrupt, but it is not wired to anything. Set its jumper in the Machine pane, or put "; toggle80: --irq ${source}=1" in the source.`;
  }
  if (jumper !== 'cpu' && !interrupts.enabled)
    return `${name} is wired to level ${jumper}, but the 88-VI is off. Write to port ${viPort} with bit 7 set.`;
  if (served >= REPEATS)
    return `${name}'s request is never cleared, so its handler is entered again as soon as it ends. The handler must ${cureFor(source, viPort)}.`;
  const overdue = tStates - request.start > OVERDUE_T_STATES || halted;
  if (overdue && !interrupts.admits(source))
    return `${name} is being kept waiting: the 88-VI's priority mask shuts out level ${jumper}.`;
  const enabledUntil = record.enabled.findLast(({ start }) => start <= tStates)?.end ?? 0;
  if (!state.cpu.inte && (halted || (overdue && tStates - enabledUntil > OVERDUE_T_STATES))) {
    return `${name} is asking to interrupt, but INTE is off. The program needs an EI, and so does each handler before it returns.`;
  }
  return undefined;
}

/** The usual mistakes with interrupts, where the machine shows one. */
export function adviseOnInterrupts(machine: Machine, record: InterruptRecord, radix: Radix): string[] {
  const advice = INTERRUPT_SOURCES.flatMap((source) => adviceOn(source, machine, record, radix) ?? []);
  const asleepForGood = machine.halted && !machine.state.cpu.inte;
  return advice.length === 0 && asleepForGood
    ? ['The CPU has halted with INTE off, so no interrupt can wake it. If one should, put an EI before the HLT.']
    : advice;
}
