import type { JSX, TargetedSubmitEvent } from 'preact';
import { findAmong, isIncluded } from '../../assembler/includes.ts';
import { mergeSegments, sizeOf } from '../../formats/image.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import { type InputFile, recognise } from '../../formats/recognise.ts';
import { decodeText } from '../../formats/text.ts';
import { naming } from '../../support/input-error.ts';
import { addressText, counted } from '../../support/numbers.ts';
import { attempt, notify } from '../notices/notices.ts';
import { preferences } from '../storage/preferences.ts';
import { focusTerminal, pasteText } from '../terminal/keyboard.ts';
import { AddressField, addressFrom } from '../ui/address-field.tsx';
import { launch, planLaunch } from './launch.ts';

function run(program: Program, start?: number, extra?: JSX.Element): void {
  const loadout = planLaunch(program, { start });
  launch(loadout);
  focusTerminal();
  const { name, segments, warnings, tape } = program;
  const at = (address: number): string => addressText(address, preferences.value.radix);
  const lines = [
    tape?.loader
      ? `${name} is booting through its own loader, with the bootstrap and sense switches set for you.`
      : `${name}: ${counted(sizeOf(segments), 'byte')} loaded at ${at(segments[0].address)}, running from ${at(loadout.start)}.`,
    ...(loadout.protect === undefined ? [] : ['The top 4K is protected, so that it can find the end of memory.']),
    ...warnings.map((warning) => `\n${warning}`),
  ];
  notify({ topic: 'opened', tone: warnings.length ? 'warning' : 'news', text: lines.join(' '), extra });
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

export function openInputFiles(files: InputFile[]): void {
  const kinds = files.map((file) => naming(file.name, () => recognise(file)));
  const texts = files.filter((_, index) => kinds[index] === 'text');
  const sources = files
    .filter((_, index) => kinds[index] === 'source')
    .map(({ name, bytes }) => ({ name, text: decodeText(bytes) }));
  const findInclude = findAmong(sources);
  const programs = files.filter((file) => !texts.includes(file) && !isIncluded(file.name, sources));
  if (programs.length === 1 && kinds.includes('binary')) openBinary(programs[0], 0, 0);
  else if (programs.length > 0) run(combine(programs.map((file) => readProgram(file, { findInclude }))));
  for (const { name, bytes } of texts) {
    pasteText(decodeText(bytes).replace(/\n?$/, '\n'));
    notify({ topic: 'opened', tone: 'news', text: `${name} will be typed in as the program asks for it.` });
  }
}
