import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { CpuState } from '../../../cpu/state.ts';
import { type Command, instructionAddress } from '../../../debugger/debugger.ts';
import { debug, debugView, machineView, send } from '../../state/connection.ts';
import { preferences } from '../../state/preferences.ts';
import { wantProgramMap } from '../../state/program-map.ts';
import { currentView, timelineShown } from '../../state/views.ts';
import { shape } from '../../ui/device.ts';
import { Segmented } from '../../ui/fields.tsx';
import { useMemory } from '../../ui/use-memory.ts';
import { BreaksView } from './breaks-view.tsx';
import { CodeView } from './code-view.tsx';
import { MemoryView } from './memory-view.tsx';
import { Registers } from './registers.tsx';
import './debug.css';

const BACKWARDS: [string, string, Command][] = [
  ['Run back', 'Back to the last breakpoint', { do: 'runBack' }],
  ['Step back', 'Back one instruction', { do: 'back', by: 'instruction' }],
  ['Cycle back', 'Back one machine cycle', { do: 'back', by: 'cycle' }],
];
const FORWARDS: [string, string, Command][] = [
  ['Cycle', 'One machine cycle', { do: 'step', by: 'cycle' }],
  ['Step', 'One instruction', { do: 'step', by: 'instruction' }],
  ['Over', 'One instruction, or a whole call', { do: 'stepOver' }],
  ['Out', 'Until this routine returns', { do: 'stepOut' }],
];

const lower = signal<'memory' | 'breaks'>('memory');

interface Seen {
  cpu: CpuState;
  ram: Uint8Array;
}

/** The machine as it was before it last moved, for marking what has changed. */
function useBefore(now: Seen | undefined): Seen | undefined {
  const kept = useRef<{ now?: Seen; before?: Seen }>({});
  const last = kept.current.now;
  if (now) kept.current = { now, before: last && last.cpu.tStates !== now.cpu.tStates ? last : kept.current.before };
  return kept.current.before ?? now;
}

function resume(): void {
  for (const down of [true, false]) send({ type: 'control', control: 'run', down });
}

function commandButtons(commands: typeof FORWARDS): JSX.Element {
  return (
    <span class="joined">
      {commands.map(([text, hint, command]) => (
        <button key={text} type="button" title={hint} onClick={() => debug(command)}>
          {text}
        </button>
      ))}
    </span>
  );
}

export function DebugPane(): JSX.Element | null {
  wantProgramMap();
  const ram = useMemory();
  const machine = machineView.value;
  const before = useBefore(machine && ram && { cpu: machine.cpu, ram });
  if (!machine || !ram || !before) return null;
  const { cpu, panel } = machine;
  const { radix } = preferences.value;
  return (
    <div class="debug-pane">
      <div class="row toolbar">
        {commandButtons(BACKWARDS)}
        <button type="button" class="primary go" onClick={panel.running ? () => send({ type: 'pause' }) : resume}>
          {panel.running ? 'Pause' : 'Continue'}
        </button>
        {commandButtons(FORWARDS)}
        {currentView.value === 'code' && shape.value === 'wide' && (
          <button
            type="button"
            class="quiet timeline-switch"
            aria-pressed={timelineShown.value}
            onClick={() => (timelineShown.value = !timelineShown.value)}
          >
            Timeline
          </button>
        )}
      </div>
      <CodeView
        address={instructionAddress(cpu)}
        ram={ram}
        radix={radix}
        running={panel.running && machine.activity === 'working'}
      />
      <div class="debug-side">
        <Registers cpu={cpu} before={before.cpu} ram={ram} radix={radix} />
        <div class="row">
          <Segmented
            label="Show"
            value={lower.value}
            options={[
              ['memory', 'Memory'],
              ['breaks', 'Breakpoints'],
            ]}
            onChange={(choice) => (lower.value = choice)}
          />
          <span class="spacer" />
          {debugView.value.inThePast ? (
            <button type="button" onClick={() => debug({ do: 'present' })}>
              To the present
            </button>
          ) : (
            <span class="dim mono" title="T-states since the page was first opened">
              {cpu.tStates.toLocaleString('en-US')} T
            </span>
          )}
        </div>
        {lower.value === 'memory' ? (
          <MemoryView ram={ram} before={before.ram} radix={radix} />
        ) : (
          <BreaksView radix={radix} />
        )}
      </div>
    </div>
  );
}
