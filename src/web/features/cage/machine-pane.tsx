import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { writeSavedMachine } from '../../../formats/saved-machine.ts';
import { TICK_RATES } from '../../../machine/boards/vi.ts';
import { BAUD_RATES, type InterruptSource } from '../../../machine/constants.ts';
import { DEFAULT_SETUP, type Setup } from '../../../machine/setup.ts';
import { changeJumper, changeSetup } from '../../state/change-setup.ts';
import { machineView, saveMachine, send } from '../../state/connection.ts';
import { prefer, preferences } from '../../state/preferences.ts';
import { DEFAULT_PREFERENCES } from '../../state/storage/preferences-format.ts';
import { download } from '../../ui/download.ts';
import { Check, Choice } from '../../ui/fields.tsx';
import { SOURCE_NAMES } from './source-names.ts';
import './machine.css';

const RAM_SIZES = [256, ...[1, 4, 8, 12, 16, 24, 32, 48, 56, 60, 64].map((kilobytes) => kilobytes * 1024)];
const BAUD_OPTIONS = BAUD_RATES.map((baud) => [baud, `${baud} baud`] as const);
const TICK_OPTIONS = TICK_RATES.map((rate) => [rate, `${rate} a second`] as const);
const JUMPER_OPTIONS: [number | 'cpu' | undefined, string][] = [
  [undefined, 'Not wired'],
  ['cpu', 'Straight to the CPU'],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((level): [number, string] => [level, `Level ${level}${level ? '' : ', highest'}`]),
];

function ramOptions(present: number): [number, string][] {
  const sizes = [...new Set([...RAM_SIZES, present])].sort((a, b) => a - b);
  return sizes.map((bytes) => [bytes, bytes % 1024 ? `${bytes} bytes` : `${bytes / 1024}K`]);
}

function restoreDefaults(): void {
  const { setup, junkAtPowerOn, keepMemory } = DEFAULT_PREFERENCES;
  prefer({ setup, junkAtPowerOn, keepMemory });
  send({ type: 'setup', setup });
}

export function MachinePane(): JSX.Element {
  // As text, so that the pane is redrawn only when the set-up really changes.
  const setup: Setup = JSON.parse(useComputed(() => JSON.stringify(machineView.value?.setup ?? DEFAULT_SETUP)).value);
  const { junkAtPowerOn, keepMemory, checkRuns, screenReader } = preferences.value;
  return (
    <div class="pane-text machine-pane">
      <section>
        <h2 class="small-heading">Interrupt jumpers</h2>
        {(Object.keys(SOURCE_NAMES) as InterruptSource[]).map((source) => (
          <Choice
            key={source}
            label={SOURCE_NAMES[source]}
            value={setup.jumpers[source]}
            options={JUMPER_OPTIONS}
            onChange={(jumper) => changeJumper(source, jumper)}
          />
        ))}
        <Choice
          label="Clock ticks"
          value={setup.ticksPerSecond}
          options={TICK_OPTIONS}
          onChange={(ticksPerSecond) => changeSetup({ ticksPerSecond })}
        />
        <p class="dim">
          Level n goes through the 88-VI and calls RST n. Straight to the CPU calls RST 7. A program that carries its
          own jumpers sets them as it loads.
        </p>
      </section>
      <section>
        <h2 class="small-heading">Serial lines and keyboard</h2>
        <Choice
          label="Plugged into"
          value={setup.console}
          options={[
            ['auto', 'Follow the program'],
            ['2sio', 'The 88-2SIO'],
            ['sio', 'The 88-SIO'],
          ]}
          onChange={(console) => changeSetup({ console })}
        />
        <Choice
          label="2SIO line"
          value={setup.twoSioBaud}
          options={BAUD_OPTIONS}
          onChange={(twoSioBaud) => changeSetup({ twoSioBaud })}
        />
        <Choice
          label="SIO line"
          value={setup.sioBaud}
          options={BAUD_OPTIONS}
          onChange={(sioBaud) => changeSetup({ sioBaud })}
        />
        <Choice
          label="Send capitals"
          value={setup.capitals}
          options={[
            ['auto', 'To period programs'],
            ['on', 'Always'],
            ['off', 'Only as typed'],
          ]}
          onChange={(capitals) => changeSetup({ capitals })}
        />
        <Choice
          label="Backspace sends"
          value={setup.backspace}
          options={[
            ['auto', 'Whatever suits'],
            ['underscore', '_ for MITS BASIC'],
            ['rubout', 'Rubout (DEL)'],
            ['backspace', 'Ctrl+H'],
          ]}
          onChange={(backspace) => changeSetup({ backspace })}
        />
        <Check checked={screenReader} onChange={(checked) => prefer({ screenReader: checked })}>
          Have screen readers announce games and clocks too
        </Check>
      </section>
      <section>
        <h2 class="small-heading">Memory</h2>
        <Choice
          label="RAM fitted"
          value={setup.ramBytes}
          options={ramOptions(setup.ramBytes)}
          onChange={(ramBytes) => changeSetup({ ramBytes })}
        />
        <Check checked={junkAtPowerOn} onChange={(checked) => prefer({ junkAtPowerOn: checked })}>
          Comes up full of junk, like real RAM
        </Check>
        <Check checked={keepMemory} onChange={(checked) => prefer({ keepMemory: checked })}>
          Keep what is there when a program loads
        </Check>
        <Check checked={checkRuns} onChange={(checked) => prefer({ checkRuns: checked })}>
          Warn when a run from the editor would fail on a real Altair
        </Check>
      </section>
      <section>
        <h2 class="small-heading">The whole machine</h2>
        <div class="row">
          <button type="button" onClick={async () => download('altair.t80', writeSavedMachine(await saveMachine()))}>
            Save machine
          </button>
          <button type="button" onClick={restoreDefaults}>
            Restore defaults
          </button>
        </div>
        <p class="dim">A saved machine holds everything, to the very cycle. Open it here or with toggle80 run.</p>
      </section>
    </div>
  );
}
