import type { JSX, TargetedSubmitEvent } from 'preact';
import { NotMitsTape } from '../../formats/mits-tape.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import { type FileKind, type InputFile, recognise } from '../../formats/recognise.ts';
import { readSavedMachine } from '../../formats/saved-machine.ts';
import { mergeSegments, sizeOf } from '../../machine/image.ts';
import type { SerialBoard } from '../../machine/setup.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { addressText, counted } from '../../support/numbers.ts';
import { decodeText } from '../../support/text.ts';
import { isShort, toggleIn } from '../learn/start.ts';
import { view } from '../link.ts';
import { attempt, notify } from '../notices/notices.ts';
import { isExport } from '../storage/export-file.ts';
import { preferences } from '../storage/preferences.ts';
import { bootTape, thread } from '../tape/loading.tsx';
import { focusTerminal, pasteText } from '../terminal/keyboard.ts';
import { AddressField, addressFrom } from '../ui/address-field.tsx';
import { launch, planLaunch, reopen } from './launch.tsx';

function run(program: Program, start?: number, extra?: JSX.Element): void {
  const loadout = planLaunch(program, { start });
  launch(loadout, program);
  focusTerminal();
  const { name, segments, warnings } = program;
  const at = (address: number): string => addressText(address, preferences.value.radix);
  const lines = [
    `${name}: ${counted(sizeOf(segments), 'byte')} loaded at ${at(segments[0].address)}, running from ${at(loadout.start)}.`,
    ...(loadout.protect === undefined ? [] : ['The top 4K is protected, so that it can find the end of memory.']),
    ...warnings.map((warning) => `\n${warning}`),
  ];
  notify({
    topic: 'opened',
    tone: warnings.length ? 'warning' : 'news',
    text: lines.join(' '),
    extra:
      extra ??
      (isShort(program) ? (
        <button type="button" onClick={() => toggleIn(program)}>
          Toggle it in
        </button>
      ) : undefined),
  });
}

/** A binary does not say where it belongs, so the address stays on show to be changed. */
function openBinary(file: InputFile, load: number, start: number): void {
  const again = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    void attempt(() => {
      const [newLoad, newStart] = [addressFrom(form, 'load'), addressFrom(form, 'start')];
      // A start address that was left alone moves with the bytes.
      openBinary(file, newLoad, newStart === start && start === load ? newLoad : newStart);
    });
  };
  const form = (
    <form class="row" onSubmit={again}>
      <AddressField label="Load address" name="load" value={load} />
      <AddressField label="Start address" name="start" value={start} />
      <button type="submit">Load again</button>
    </form>
  );
  run(readProgram(file, { load }), start, form);
}

function openTape(file: InputFile): void {
  const toReader = (board?: SerialBoard): JSX.Element => (
    <button type="button" onClick={() => thread(file.name, file.bytes, board, true)}>
      {board === 'acr' ? 'Play as a cassette' : 'Onto the reader'}
    </button>
  );
  let program: Program;
  try {
    program = readProgram(file);
  } catch (error) {
    if (!(error instanceof NotMitsTape)) throw error;
    notify({
      topic: 'refusal',
      tone: 'error',
      text: `${error.message}. A running program may still want it.`,
      extra: (
        <>
          {toReader()}
          {toReader('acr')}
        </>
      ),
    });
    return;
  }
  if (program.tape?.loader) bootTape(program, 'At once');
  else if (!view.value?.panel.running) run(program);
  else {
    // Loading it would wipe out the monitor that it may be meant for.
    const toMemory = (
      <button type="button" onClick={() => attempt(() => run(program))}>
        Straight into memory
      </button>
    );
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${file.name} has no loader of its own. Where should it go?`,
      extra: (
        <>
          {toMemory}
          {toReader()}
          {toReader('acr')}
        </>
      ),
    });
  }
}

/** Several programs opened together share memory, and the last one starts. */
function combine(programs: Program[]): Program {
  const last = programs[programs.length - 1];
  if (programs.length === 1) return last;
  return {
    name: programs.map(({ name }) => name).join(' and '),
    segments: mergeSegments(programs.flatMap(({ segments }) => segments)),
    start: last.start ?? last.segments[0].address,
    wishes: Object.assign({}, ...programs.map(({ wishes }) => wishes)),
    warnings: programs.flatMap(({ warnings }) => warnings),
    cpm: last.cpm,
  };
}

async function openPrograms(files: InputFile[], sources: InputFile[]): Promise<void> {
  const programs = files.map((file) => readProgram(file));
  if (sources.length > 0) {
    const { openSources } = await import('../editor/open-sources.ts');
    programs.push(...(await openSources(sources.map(({ name, bytes }) => ({ name, text: decodeText(bytes) })))));
  }
  if (programs.length > 0) run(combine(programs));
}

export async function openInputFiles(files: InputFile[]): Promise<void> {
  if (files.length === 1 && isExport(files[0].bytes))
    return (await import('../storage/everything.ts')).importEverything(files[0]);
  const kinds = files.map((file) => naming(file.name, () => recognise(file)));
  const ofKind = (...wanted: FileKind[]): InputFile[] => files.filter((_, index) => wanted.includes(kinds[index]));
  const texts = ofKind('text');
  const disks = ofKind('disk');
  const lone = files.length - texts.length === 1 ? kinds.find((kind) => kind !== 'text') : undefined;
  if (disks.length > 0 && disks.length + texts.length < files.length)
    throw new InputError('Open disks and programs one kind at a time.');
  if (disks.length > 0) (await import('../disks/drives.ts')).openDisks(disks);
  else if (lone === 'machine') reopen(readSavedMachine(ofKind(lone)[0]));
  else if (lone === 'binary') openBinary(ofKind(lone)[0], 0, 0);
  else if (lone === 'tape') openTape(ofKind(lone)[0]);
  else await openPrograms(ofKind('machine', 'binary', 'tape', 'hex', 'com'), ofKind('source'));
  for (const { name, bytes } of texts) {
    pasteText(decodeText(bytes).replace(/\n?$/, '\n'));
    notify({ topic: 'opened', tone: 'news', text: `${name} will be typed in as the program asks for it.` });
  }
}
