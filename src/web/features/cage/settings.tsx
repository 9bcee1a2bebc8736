// The settings that are no listed board's.
import type { JSX } from 'preact';
import { writeSavedMachine } from '../../../formats/saved-machine.ts';
import type { Setup } from '../../../machine/setup.ts';
import { changeSetup, restoreDefaults } from '../../state/change-setup.ts';
import { saveMachine } from '../../state/connection.ts';
import { prefer, preferences } from '../../state/preferences.ts';
import { download } from '../../ui/download.ts';
import { Check, Choice } from '../../ui/fields.tsx';

const RAM_SIZES = [256, ...[1, 4, 8, 12, 16, 24, 32, 48, 56, 60, 64].map((kilobytes) => kilobytes * 1024)];

function ramOptions(present: number): [number, string][] {
  const sizes = [...new Set([...RAM_SIZES, present])].sort((a, b) => a - b);
  return sizes.map((bytes) => [bytes, bytes % 1024 ? `${bytes} bytes` : `${bytes / 1024}K`]);
}

export function RamSettings({ setup }: { setup: Setup }): JSX.Element {
  const { junkAtPowerOn, keepMemory } = preferences.value;
  return (
    <>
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
    </>
  );
}

export function TerminalSettings({ setup }: { setup: Setup }): JSX.Element {
  return (
    <section>
      <h2 class="small-heading">The terminal</h2>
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
      <Check checked={preferences.value.screenReader} onChange={(checked) => prefer({ screenReader: checked })}>
        Have screen readers announce games and clocks too
      </Check>
    </section>
  );
}

export function WholeMachine(): JSX.Element {
  return (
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
      <Check checked={preferences.value.checkRuns} onChange={(checked) => prefer({ checkRuns: checked })}>
        Warn when a run from the editor would fail on a real Altair
      </Check>
      <p class="dim">A saved machine holds everything, to the very cycle. Open it here or with toggle80 run.</p>
    </section>
  );
}
