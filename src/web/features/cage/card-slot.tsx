import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Setup } from '../../../machine/setup.ts';
import type { Radix } from '../../../support/numbers.ts';
import { changeSetup } from '../../state/change-setup.ts';
import { preferences } from '../../state/preferences.ts';
import { Parts, Tracks } from './card-art.tsx';
import { JumperField } from './jumper-field.tsx';
import { RamSettings } from './settings.tsx';
import { CPU_SLOT, isAddressed, portsText, RAM_SLOT, rangeText, type Slot, type SlotState, stateOf } from './slots.ts';
import { useMachine } from './use-machine.ts';
import { WireChoice, Wiring } from './wiring.tsx';

const KNOWN_PARTS = new Map<Slot, string[]>([
  [CPU_SLOT, ['chip ceramic', 'crystal']],
  [RAM_SLOT, Array(16).fill('chip')],
]);

interface SlotProps {
  slot: Slot;
  setup: Setup;
  pulledOut: boolean;
  onToggle(): void;
}

function captionsOf(slot: Slot, { fitted, ports, memory }: SlotState, radix: Radix): string[] {
  if (!fitted) return ['not in the case'];
  if (slot === CPU_SLOT) return ['2 MHz'];
  if (slot === RAM_SLOT) return memory.map((own) => rangeText(own, radix));
  return [
    ...(ports.length ? [portsText(ports, radix)] : []),
    ...memory.map((own) => `memory ${rangeText(own, radix)}`),
  ];
}

function Lamp({ slot }: { slot: Slot }): JSX.Element {
  return <i class={useMachine((view) => isAddressed(slot, view)) ? 'card-lamp lit' : 'card-lamp'} />;
}

/** For screen readers, which have no use for a lamp that keeps changing the name of a button. */
function LampInWords({ slot }: { slot: Slot }): JSX.Element {
  return <p class="unseen">{useMachine((view) => isAddressed(slot, view)) ? 'In use now.' : 'Not in use now.'}</p>;
}

function Details({ slot, setup, state }: { slot: Slot; setup: Setup; state: SlotState }): JSX.Element {
  const { maker, about, interrupts = [] } = slot.card;
  return (
    <div class="card-details">
      <div>
        <p>
          <b>{maker}.</b> {about}
        </p>
        {state.guesses.map((guess) => (
          <p key={guess} class="guess">
            Worked out: {guess}.
          </p>
        ))}
        {!state.fitted && slot.jumpers.length > 0 && <p class="guess">Set “{slot.jumpers[0][1].label}” to fit it.</p>}
        <LampInWords slot={slot} />
      </div>
      <div class="card-jumpers">
        {slot === RAM_SLOT && <RamSettings setup={setup} />}
        {slot.jumpers.map(([name, jumper]) => (
          <JumperField
            key={name}
            jumper={jumper}
            value={setup[name] as string | number}
            onChange={(value) => changeSetup({ [name]: value })}
          />
        ))}
        {interrupts.map((source) => (
          <WireChoice key={source} source={source} line={setup.jumpers[source]} />
        ))}
      </div>
    </div>
  );
}

export function CardSlot({ slot, setup, pulledOut, onToggle }: SlotProps): JSX.Element | null {
  const { radix } = preferences.value;
  const state = useMachine((view) => stateOf(slot, view));
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (pulledOut && row.current?.contains(document.activeElement)) row.current.scrollIntoView({ block: 'nearest' });
  }, [pulledOut]);
  if (!state) return null;
  const { name, interrupts = [] } = slot.card;
  const { fitted, guesses } = state;
  return (
    <li ref={row} class={`slot${fitted ? '' : ' empty'}${pulledOut ? ' pulled-out' : ''}`}>
      <div class="board">
        <button type="button" class="board-face" aria-expanded={pulledOut} onClick={onToggle}>
          {fitted && <Tracks name={name} />}
          <Lamp slot={slot} />
          <span class="board-words">
            <b>{name} </b>
            {captionsOf(slot, state, radix).map((caption) => (
              <span key={caption} class="mono">
                {caption}{' '}
              </span>
            ))}
            {guesses.length > 0 && <span class="guess">worked out</span>}
          </span>
          {fitted && <Parts name={name} first={KNOWN_PARTS.get(slot)} />}
        </button>
        {pulledOut && <Details slot={slot} setup={setup} state={state} />}
      </div>
      <Wiring sources={fitted ? interrupts : []} jumpers={setup.jumpers} />
    </li>
  );
}
