import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { type Program, readTape } from '../../../formats/program.ts';
import { withExtension } from '../../../formats/recognise.ts';
import { describePart } from '../../../formats/tape-report.ts';
import type { ReaderSettings } from '../../../machine/devices/reader.ts';
import { readerTape, send } from '../../state/connection.ts';
import { handLoad } from '../../state/hand-load.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { threadFile, waysToBoot } from '../../state/tapes.ts';
import { download } from '../../ui/download.ts';
import { Choice } from '../../ui/fields.tsx';
import { FileButton } from '../../ui/file-button.tsx';
import { Strip } from '../../ui/tape-strip.tsx';
import type { MachineView } from '../../worker/view.ts';
import { ByHand } from './by-hand.tsx';
import { CassettePicture } from './cassette-picture.tsx';
import { SoundButtons } from './sound-buttons.tsx';
import { timeText } from './time-text.ts';

const set = (settings: Partial<ReaderSettings>): void => send({ type: 'reader', settings });

function wind(position: number): void {
  set({ position, running: false });
  if (handLoad.value) handLoad.value = { ...handLoad.value, woundTo: position };
}

function programOn(name: string, bytes: Uint8Array): Program | undefined {
  try {
    return readTape({ name, bytes });
  } catch {
    // The reader takes any bytes; it just cannot name the parts of these.
    return undefined;
  }
}

export function ReaderDeck({ machine }: { machine: MachineView }): JSX.Element {
  const { name, board, position, running, moving, realTime } = machine.reader;
  const bytes = readerTape.value;
  const program = useMemo(() => programOn(name, bytes), [name, bytes]);
  const tape = program?.tape;
  const part = tape?.parts.findLast(({ offset }) => offset <= position);
  const end = tape && position <= tape.endOffset ? tape.endOffset : bytes.length;
  const passing =
    position >= bytes.length
      ? 'the end of the tape'
      : part
        ? describePart(part, preferences.value.radix)
        : `byte ${position} of ${bytes.length}`;
  const hand = handLoad.value;
  const watching = realTime && running;
  const skip = useRef<HTMLButtonElement>(null);
  // Enter is then all that skipping takes.
  useEffect(() => void (watching && skip.current?.focus({ preventScroll: true })), [watching]);
  const threadButton = (
    <FileButton label="Thread a file" hears onFiles={([file]) => threadFile(file)}>
      Thread a file
    </FileButton>
  );
  if (bytes.length === 0) {
    return (
      <div class="tape-deck">
        <p>
          The reader is empty. Pick <b>Load from tape</b> in Programs, open a .tap or a recording of a cassette, or
          thread any file for the running program to read, such as a BASIC listing.
        </p>
        <div class="row">{threadButton}</div>
      </div>
    );
  }
  return (
    <>
      <div class="tape-deck">
        {board === 'acr' ? (
          <CassettePicture
            name={name}
            position={position}
            length={bytes.length}
            byte={bytes[position - 1]}
            motion={moving ? 'play' : 'stop'}
          />
        ) : (
          <Strip bytes={bytes} firstOffset={0} position={position} punching={false} />
        )}
        <div class="tape-status">
          <span>
            <b>{name}</b> · {passing}
          </span>
          <span class="dim">
            {running && !moving && 'waiting for the program to read · '}
            {timeText((end - position) / (board === 'acr' ? 30 : 10))} left{realTime ? '' : ' at true speed'}
          </span>
        </div>
        <div class="row">
          <button
            type="button"
            class={running ? '' : 'primary'}
            disabled={position >= bytes.length}
            onClick={() => set({ running: !running })}
          >
            {running ? 'Stop reader' : 'Start reader'}
          </button>
          <button type="button" onClick={() => wind(tape?.loader?.leaderOffset ?? 0)}>
            Rewind
          </button>
          <input
            class="spacer"
            type="range"
            aria-label="Wind the tape"
            min={0}
            max={bytes.length}
            value={position}
            onInput={({ currentTarget }) => wind(currentTarget.valueAsNumber)}
          />
          <button
            type="button"
            ref={skip}
            class={watching ? 'primary' : ''}
            onClick={() => set({ realTime: !realTime })}
          >
            {realTime ? 'Skip ahead' : 'True speed'}
          </button>
        </div>
      </div>
      <div class="tape-deck">
        {hand && <ByHand load={hand} machine={machine} />}
        {program && tape?.loader && (
          <div class="row">
            <span class="dim">Boot it afresh</span>
            {waysToBoot(program, board).map(({ text, hint, run }) => (
              <button key={text} type="button" title={hint} onClick={() => attempt(() => run([]))}>
                {text}
              </button>
            ))}
          </div>
        )}
        <div class="row">
          <Choice
            label="Read through"
            value={board}
            options={[
              ['2sio', '88-2SIO'],
              ['sio', '88-SIO'],
              ['acr', '88-ACR cassette'],
            ]}
            onChange={(choice) => set({ board: choice })}
          />
          <span class="spacer" />
          {threadButton}
        </div>
        <div class="row">
          <button type="button" onClick={() => download(withExtension(name, 'tap'), bytes)}>
            Download
          </button>
          <SoundButtons name={name} tape={() => bytes} />
        </div>
      </div>
    </>
  );
}
