import type { JSX } from 'preact';
import { addressText, byteText } from '../../../support/numbers.ts';
import type { HandLoad } from '../../state/hand-load.ts';
import { preferences } from '../../state/preferences.ts';
import { useMemory } from '../../ui/use-memory.ts';
import type { MachineView } from '../../worker/view.ts';
import { diagnose, isRight, switchesText } from './diagnosis.ts';

/** The operator's card: the bootstrap, the switches, and what has gone wrong. */
export function ByHand({ load, machine }: { load: HandLoad; machine: MachineView }): JSX.Element | null {
  const ram = useMemory();
  const { plan, program } = load;
  const { radix } = preferences.value;
  if (!ram || !program.tape) return null;
  const fault = diagnose(load, machine, ram, radix);
  if (!fault && machine.reader.position >= program.tape.endOffset)
    return <p class="good">The tape is in, and its program has started.</p>;
  const bootstrap = plan.segments[0].bytes;
  return (
    <div class="by-hand">
      {fault && (
        <p class="bad" role="alert">
          {fault}
        </p>
      )}
      <p>
        <b>1.</b> Toggle in this bootstrap from address 0, with DEPOSIT and then DEPOSIT NEXT.
      </p>
      <ol class="octal-bytes" aria-label="Bootstrap">
        {Array.from(bootstrap, (byte, offset) => (
          <li
            key={offset}
            title={addressText(offset, radix)}
            class={isRight(bootstrap, offset, ram[offset]) ? 'done' : ''}
          >
            {byteText(byte, radix)}
          </li>
        ))}
      </ol>
      <p>
        <b>2.</b> Press RESET
        {program.tape.loader?.ignoresSwitches
          ? '; this tape needs no sense switches'
          : `, and set ${switchesText(plan.sense ?? 0)}`}
        . <b>3.</b> Press RUN. <b>4.</b> Start the reader.
      </p>
    </div>
  );
}
