import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_SETUP } from '../../../machine/setup.ts';
import { CardSlot } from './card-slot.tsx';
import { MemoryMap } from './memory-map.tsx';
import { TerminalSettings, WholeMachine } from './settings.tsx';
import { RAM_SLOT, SLOTS, type Slot } from './slots.ts';
import { useMachine } from './use-machine.ts';
import { LineEnds } from './wiring.tsx';
import './cage.css';
import './cards.css';
import './wiring.css';

/** The machine with its lid off. One card at a time is pulled out, to be read and set. */
export function CagePane(): JSX.Element {
  const setup = useMachine((view) => view.setup) ?? DEFAULT_SETUP;
  const [pulledOut, pullOut] = useState<Slot | undefined>(RAM_SLOT);
  return (
    <div class="cage-pane">
      <section class="case">
        <div class="case-head">
          <div>
            <h2 class="small-heading">Inside the case</h2>
            <p class="dim">Pull out a card to set its jumpers. Plug its wire into level n to call RST n.</p>
          </div>
          <LineEnds />
        </div>
        <ul aria-label="Cards">
          {SLOTS.map((slot) => (
            <CardSlot
              key={slot.id}
              slot={slot}
              setup={setup}
              pulledOut={slot === pulledOut}
              onToggle={() => pullOut(slot === pulledOut ? undefined : slot)}
            />
          ))}
        </ul>
      </section>
      <div class="beside-case">
        <MemoryMap />
        <TerminalSettings setup={setup} />
        <WholeMachine />
      </div>
    </div>
  );
}
