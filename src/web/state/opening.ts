import { moveTo } from '../../formats/decoded.ts';
import { NotMitsTape } from '../../formats/mits-tape.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import { type FileKind, type InputFile, recognise } from '../../formats/recognise.ts';
import { readSavedMachine } from '../../formats/saved-machine.ts';
import { romAround } from '../../machine/boards/prom.ts';
import { endOf, mergeSegments, sizeOf } from '../../machine/image.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { addressText, counted } from '../../support/numbers.ts';
import { decodeText } from '../../support/text.ts';
import { machineView, settled } from './connection.ts';
import { toggleIn } from './course/start.ts';
import { focusTerminal, pasteText } from './keyboard.ts';
import { launch, planLaunch, reopen } from './launch.ts';
import { bringMonitorForward } from './monitor.ts';
import { type Notice, type NoticeAction, notify } from './notices.ts';
import { preferences } from './preferences.ts';
import { showPrinted } from './printed.ts';
import { viewForSource } from './programs.ts';
import { isExport } from './storage/export-file.ts';
import { bootTape, thread } from './tapes.ts';
import { startInView } from './views.ts';

/** Longer programs can be toggled in too, but few would want the offer. */
const TEMPTING_BYTES = 256;

/** Monitors and loaders that were sold in PROM lay from here up. */
const LOWEST_USUAL_PROM = 0xc000;
const JMP = 0xc3;

function promOffer(program: Program, start?: number): NoticeAction[] {
  const { name, segments, wishes } = program;
  if (wishes.rom || (segments[0].address < LOWEST_USUAL_PROM && !/\.rom$/i.test(name))) return [];
  const rom = romAround(segments[0].address, Math.max(...segments.map(endOf)));
  const fit = (): void => run({ ...program, wishes: { ...wishes, rom } }, start);
  return [{ text: 'Fit it as a PROM', hint: 'Nothing can then write over it, and it outlasts the power.', run: fit }];
}

function run(program: Program, start?: number, controls?: Pick<Notice, 'addresses' | 'actions'>): void {
  const loadout = planLaunch(program, { start });
  launch(loadout, program, program.assembly && viewForSource(program));
  const { name, segments, warnings } = program;
  const at = (address: number): string => addressText(address, preferences.value.radix);
  const lines = [
    `${name}: ${counted(sizeOf(segments), 'byte')} loaded at ${at(segments[0].address)}, running from ${at(loadout.start)}.`,
    ...(loadout.protect === undefined ? [] : ['The top 4K is protected, so that it can find the end of memory.']),
    ...(program.wishes.rom ? ['It is in PROM.'] : []),
    ...warnings.map((warning) => `\n${warning}`),
  ];
  const toggling = sizeOf(segments) <= TEMPTING_BYTES ? [{ text: 'Toggle it in', run: () => toggleIn(program) }] : [];
  notify({
    topic: 'opened',
    tone: warnings.length ? 'warning' : 'news',
    text: lines.join(' '),
    addresses: controls?.addresses,
    actions: [...(controls?.actions ?? toggling), ...promOffer(program, start)],
  });
}

export function runMoved(program: Program, address: number): void {
  run({ ...program, ...moveTo(program, address) });
}

/** A binary does not say where it belongs, so the address stays on show to be changed. */
function openBinary(file: InputFile, load: number, start: number): void {
  // A start address that was left alone moves with the bytes.
  const again = ([newLoad, newStart]: number[]): void =>
    openBinary(file, newLoad, newStart === start && start === load ? newLoad : newStart);
  run(readProgram(file, { load }), start, {
    addresses: [
      { label: 'Load address', value: load },
      { label: 'Start address', value: start },
    ],
    actions: [{ text: 'Load again', run: again }],
  });
}

function openTape(file: InputFile): void {
  const toReader = [
    { text: 'Onto the reader', run: () => thread(file.name, file.bytes, undefined, true) },
    { text: 'Play as a cassette', run: () => thread(file.name, file.bytes, 'acr', true) },
  ];
  let program: Program;
  try {
    program = readProgram(file);
  } catch (error) {
    if (!(error instanceof NotMitsTape)) throw error;
    notify({
      topic: 'refusal',
      tone: 'error',
      text: `${error.message}. A running program may still want it.`,
      actions: toReader,
    });
    return;
  }
  if (program.tape?.loader) bootTape(program, 'At once');
  else if (!machineView.value?.panel.running) run(program);
  else {
    // Loading it would wipe out the monitor that it may be meant for.
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${file.name} has no loader of its own. Where should it go?`,
      actions: [{ text: 'Straight into memory', run: () => run(program) }, ...toReader],
    });
  }
}

function openSavedMachine(file: InputFile): void {
  const saved = readSavedMachine(file);
  reopen(saved);
  startInView(entryNamed(saved.program?.name)?.view ?? (saved.snapshot.state.terminal.printed > 0 ? 'play' : 'panel'));
  void settled().then(bringMonitorForward);
  focusTerminal();
}

/** CUTER lies at C000, and has a table of jumps after its first byte. */
const isCuter = ({ segments: [{ address, bytes }] }: Program): boolean =>
  address === LOWEST_USUAL_PROM && bytes[1] === JMP && bytes[4] === JMP;

/** Several programs opened together share memory. The last one starts, or CUTER, which must run before its callers. */
function combine(programs: Program[]): Program {
  const last = programs.find(isCuter) ?? programs[programs.length - 1];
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
    const { openSources } = await import('./open-sources.ts');
    programs.push(...(await openSources(sources.map(({ name, bytes }) => ({ name, text: decodeText(bytes) })))));
  }
  if (programs.length > 0) run(combine(programs));
}

export async function openInputFiles(files: InputFile[]): Promise<void> {
  if (files.length === 1 && isExport(files[0].bytes))
    return (await import('./everything.ts')).importEverything(files[0]);
  const kinds = files.map((file) => naming(file.name, () => recognise(file)));
  const ofKind = (...wanted: FileKind[]): InputFile[] => files.filter((_, index) => wanted.includes(kinds[index]));
  const texts = ofKind('text');
  const disks = ofKind('disk');
  const lone = files.length - texts.length === 1 ? kinds.find((kind) => kind !== 'text') : undefined;
  if (disks.length > 0 && disks.length + texts.length < files.length)
    throw new InputError('Open disks and programs one kind at a time.');
  if (disks.length > 0) (await import('./disks.ts')).openDisks(disks);
  else if (lone === 'machine') openSavedMachine(ofKind(lone)[0]);
  else if (lone === 'printed') showPrinted(ofKind(lone)[0].name, decodeText(ofKind(lone)[0].bytes));
  else if (lone === 'binary') openBinary(ofKind(lone)[0], 0, 0);
  else if (lone === 'tape') openTape(ofKind(lone)[0]);
  else await openPrograms(ofKind('machine', 'binary', 'tape', 'hex', 'com', 'printed'), ofKind('source'));
  for (const { name, bytes } of texts) {
    pasteText(decodeText(bytes).replace(/\n?$/, '\n'));
    startInView('play');
    focusTerminal();
    notify({ topic: 'opened', tone: 'news', text: `${name} will be typed in as the program asks for it.` });
  }
}
