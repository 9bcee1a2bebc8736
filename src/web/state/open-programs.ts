// Running programs that have been opened, and saying where they went.
import { moveTo } from '../../formats/decoded.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { romAround } from '../../machine/boards/prom.ts';
import { endOf, mergeSegments, sizeOf } from '../../machine/image.ts';
import { addressText, counted } from '../../support/numbers.ts';
import { decodeText } from '../../support/text.ts';
import { toggleIn } from './course/start.ts';
import { launch, planLaunch } from './launch.ts';
import { type Notice, type NoticeAction, notify } from './notices.ts';
import { preferences } from './preferences.ts';
import { viewForSource } from './programs.ts';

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

export function run(program: Program, start?: number, controls?: Pick<Notice, 'addresses' | 'actions'>): void {
  const loadout = planLaunch(program, { start });
  launch(loadout, program, program.assembly && viewForSource(program));
  const { name, segments, warnings } = program;
  const at = (address: number): string => addressText(address, preferences.value.radix);
  const others = (program.driveFiles?.length ?? 0) - 1;
  const lines = [
    `${name}: ${counted(sizeOf(segments), 'byte')} loaded at ${at(segments[0].address)}, running from ${at(loadout.start)}.`,
    ...(loadout.protect === undefined ? [] : ['The top 4K is protected, so that it can find the end of memory.']),
    ...(others > 0 ? [`Drive A has ${counted(others + 1, 'file')}.`] : []),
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
export function openBinary(file: InputFile, load: number, start: number): void {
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

export async function openPrograms(files: InputFile[], sources: InputFile[]): Promise<void> {
  const programs = files.map((file) => readProgram(file));
  if (sources.length > 0) {
    const { openSources } = await import('./open-sources.ts');
    programs.push(...(await openSources(sources.map(({ name, bytes }) => ({ name, text: decodeText(bytes) })))));
  }
  if (programs.length > 0) run(combine(programs));
}
