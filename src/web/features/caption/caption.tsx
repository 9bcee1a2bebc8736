import type { JSX } from 'preact';
import { CLOCK_HZ } from '../../../machine/constants.ts';
import { litStatusNames } from '../../../machine/lamps.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import { adjust, debugView, driveA, machineView, speed } from '../../state/connection.ts';
import { courseShows, dataConcealed } from '../../state/panel.ts';
import { prefer } from '../../state/preferences.ts';
import { inLesson, panelRadix } from '../../state/radix.ts';
import { showPane } from '../../state/views.ts';
import { forDevice } from '../../ui/device.ts';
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

/** In binary it says no more than the lamps do, and still serves those who cannot see them. */
function dataText(data: number, radix: Radix): string {
  return dataConcealed.value
    ? data
        .toString(2)
        .padStart(8, '0')
        .replace(/(..)(...)/, '$1 $2 ')
    : byteText(data, radix);
}

export function Caption(): JSX.Element {
  const machine = machineView.value;
  const radix = panelRadix.value;
  const { outcome, inThePast } = debugView.value;
  const context = outcome ? outcomeText(outcome, radix) : inThePast ? 'In the past' : '';
  // The guide says what matters; to the caption, a byte of data that is being examined is an instruction.
  const words = courseShows.value ? '' : machine ? forDevice(describe(machine, radix, speed.value)) : 'Starting…';
  return (
    <section class={words || context ? 'caption' : 'caption wordless'} aria-label="What the machine is doing">
      {/* A running machine would never stop talking to a screen reader. */}
      <p aria-live={machine?.activity === 'working' ? 'off' : 'polite'}>
        <span>
          {context && <b>{context}. </b>}
          {words}
          {machine?.programEnded && driveA.value.length > 0 && (
            <button type="button" onClick={() => showPane('Disks')}>
              Drive A
            </button>
          )}
          {machine?.slowedOnGuess && speed.value > CLOCK_HZ && (
            <button type="button" onClick={() => adjust({ slowsOnGuess: false })}>
              Never slow it
            </button>
          )}
        </span>
      </p>
      <div class="readouts">
        <Readout name="Address" text={machine ? addressText(machine.lamps.address, radix) : ''} />
        <Readout name="Data" text={machine ? dataText(machine.lamps.data, radix) : ''} />
        <Readout name="Status" text={machine ? litStatusNames(machine.lamps).join(' ') : ''} />
        {!inLesson.value && (
          <Segmented
            label="Numbers"
            value={radix}
            options={[
              ['octal', 'Octal'],
              ['hex', 'Hex'],
            ]}
            onChange={(choice) => prefer({ radix: choice })}
          />
        )}
      </div>
    </section>
  );
}
