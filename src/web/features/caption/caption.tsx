import type { JSX } from 'preact';
import { litStatusNames } from '../../../machine/lamps.ts';
import { CLOCK_HZ } from '../../../machine/setup.ts';
import { addressText, byteText } from '../../../support/numbers.ts';
import { adjust, debugView, machineView, speed } from '../../state/connection.ts';
import { prompt } from '../../state/panel.ts';
import { prefer, preferences } from '../../state/preferences.ts';
import { Segmented } from '../../ui/fields.tsx';
import { describe } from './describe.ts';
import { outcomeText } from './outcome.ts';
import './caption.css';

function Readout({ name, text }: { name: string; text: string }): JSX.Element {
  return (
    <span class={`readout ${name.toLowerCase()}`}>
      <span aria-hidden="true">{name}</span>
      <output aria-label={`${name} lamps`} aria-live="off">
        {text}
      </output>
    </span>
  );
}

export function Caption(): JSX.Element {
  const machine = machineView.value;
  const { radix } = preferences.value;
  const { outcome, inThePast } = debugView.value;
  const context = outcome ? outcomeText(outcome, radix) : inThePast ? 'In the past' : '';
  const words = machine ? describe(machine, radix, speed.value) : 'Starting…';
  return (
    <section class="caption" aria-label="What the machine is doing">
      {prompt.value && (
        <p class="prompt" aria-hidden="true">
          {prompt.value}
        </p>
      )}
      {/* A running machine would never stop talking to a screen reader. */}
      <p aria-live={machine?.activity === 'working' ? 'off' : 'polite'}>
        {context && <b>{context}. </b>}
        {words}
        {machine?.slowedOnGuess && speed.value > CLOCK_HZ && (
          <button type="button" onClick={() => adjust({ slowsOnGuess: false })}>
            Never slow it
          </button>
        )}
      </p>
      <div class="readouts">
        <Readout name="Address" text={machine ? addressText(machine.lamps.address, radix) : ''} />
        <Readout name="Data" text={machine ? byteText(machine.lamps.data, radix) : ''} />
        <Readout name="Status" text={machine ? litStatusNames(machine.lamps).join(' ') : ''} />
        <Segmented
          label="Numbers"
          value={radix}
          options={[
            ['octal', 'Octal'],
            ['hex', 'Hex'],
          ]}
          onChange={(choice) => prefer({ radix: choice })}
        />
      </div>
    </section>
  );
}
