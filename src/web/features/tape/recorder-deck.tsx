import type { JSX, TargetedSubmitEvent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { punchTape } from '../../../formats/punch-tape.ts';
import { LONGEST_RECORDING_BYTES, recording } from '../../../machine/devices/recorder.ts';
import { InputError } from '../../../support/input-error.ts';
import { counted } from '../../../support/numbers.ts';
import { readerTape, saveMachine, send } from '../../state/connection.ts';
import { attempt } from '../../state/notices.ts';
import { thread, threadFile } from '../../state/tapes.ts';
import { AddressField, addressFrom } from '../../ui/address-field.tsx';
import { download } from '../../ui/download.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { Strip } from '../../ui/tape-strip.tsx';
import type { MachineView } from '../../worker/view.ts';
import { CassettePicture, type CassetteProps } from './cassette-picture.tsx';
import { SoundButtons } from './sound-buttons.tsx';

type Recorder = 'punch' | 'cassette';

const RUN_ON_MS = 700;
/** Five minutes, as on a short data cassette. */
const SIDE_BYTES = 9000;

const recorded = async (recorder: Recorder): Promise<Uint8Array> =>
  recording((await saveMachine()).snapshot.state[recorder]);

function punchMemory(event: TargetedSubmitEvent<HTMLFormElement>): void {
  event.preventDefault();
  const form = event.currentTarget;
  void attempt(async () => {
    const [from, to, start] = ['from', 'to', 'start'].map((name) => addressFrom(form, name));
    if (to < from) throw new InputError('The range to punch ends before it begins.');
    const { ram, state } = (await saveMachine()).snapshot;
    const { jumpers, ticksPerSecond } = state.setup;
    const segments = [{ address: from, bytes: ram.slice(from, to + 1) }];
    thread('memory.tap', punchTape({ name: 'memory', segments, start, wishes: { jumpers, ticksPerSecond } }));
  });
}

/** Whether a count has risen in the last moment. A machine at rest sends no frame to say that it has stopped. */
function useGrowing(count: number): boolean {
  const [settled, setSettled] = useState(count);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(count), RUN_ON_MS);
    return () => clearTimeout(timer);
  }, [count]);
  return count > settled;
}

/** The one recorder shows the tape that is being played to the 88-ACR, or else the one that it records on. */
function cassetteIn({ reader, cassette }: MachineView, isRecording: boolean): CassetteProps {
  const { name, position, length } = reader;
  if (reader.board === 'acr' && reader.moving && !isRecording)
    return { name, position, length, byte: readerTape.value[position - 1], motion: 'play' };
  return {
    name: cassette.length > 0 ? 'cassette.tap' : '',
    position: cassette.length,
    length: Math.max(SIDE_BYTES, cassette.length),
    byte: cassette.latest.at(-1),
    motion: isRecording ? 'record' : 'stop',
  };
}

export function RecorderDeck({ machine, recorder }: { machine: MachineView; recorder: Recorder }): JSX.Element {
  const { on, length, latest } = machine[recorder];
  const isPunch = recorder === 'punch';
  const isGrowing = useGrowing(machine.cassette.length);
  const name = `${recorder}.tap`;
  const play = async (): Promise<void> =>
    isPunch ? thread(name, await recorded(recorder)) : thread(name, await recorded(recorder), 'acr', true);
  return (
    <>
      <div class="tape-deck">
        {isPunch ? (
          <Strip bytes={latest} firstOffset={length - latest.length} position={length} punching />
        ) : (
          <CassettePicture {...cassetteIn(machine, isGrowing)} />
        )}
        <div class="tape-status">
          <span>
            {isPunch
              ? 'While it is on, the punch copies all eight bits of everything printed.'
              : "Whatever goes to the 88-ACR is recorded. After BASIC's CSAVE, play it back and type CLOAD."}
          </span>
          <span class="dim">
            {length >= LONGEST_RECORDING_BYTES ? 'The tape has run out' : counted(length, 'byte')}
          </span>
        </div>
      </div>
      <div class="tape-deck">
        <div class="row">
          {isPunch && (
            <button
              type="button"
              class={on ? '' : 'primary'}
              onClick={() => send({ type: 'recorder', recorder, on: !on })}
            >
              {on ? 'Turn punch off' : 'Turn punch on'}
            </button>
          )}
          <button type="button" disabled={length === 0} onClick={play}>
            {isPunch ? 'Thread on reader' : 'Rewind and play'}
          </button>
          {!isPunch && (
            <FileButton label="Play a file" hears onFiles={([file]) => threadFile(file, 'acr', true)}>
              Play a file
            </FileButton>
          )}
          <button
            type="button"
            disabled={length === 0}
            onClick={() => confirm('Throw this tape away?') && send({ type: 'recorder', recorder, on, blank: true })}
          >
            New tape
          </button>
        </div>
        <div class="row">
          <button type="button" disabled={length === 0} onClick={async () => download(name, await recorded(recorder))}>
            Download
          </button>
          <SoundButtons name={name} disabled={length === 0} tape={() => recorded(recorder)} />
        </div>
        {isPunch && (
          <form class="row punch-memory" onSubmit={punchMemory}>
            <AddressField label="Memory from" name="from" value={0} />
            <AddressField label="to" name="to" value={0xff} />
            <AddressField label="starting at" name="start" value={0} />
            <button type="submit">Punch a bootable tape</button>
          </form>
        )}
      </div>
    </>
  );
}
