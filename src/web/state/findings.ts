// What the checker finds in a run from the editor, tied to the lines of the source.

import { signal } from '@preact/signals';
import type { Assembly } from '../../assembler/assemble.ts';
import type { Diagnostic } from '../../assembler/diagnostics.ts';
import type { Finding } from '../../checker/checker.ts';
import { type Place, placesIn } from '../../checker/places.ts';
import { counted, hexAddress, inRadix } from '../../support/numbers.ts';
import { isOfThisLoad, onFrame } from './connection.ts';
import { loadedProgram } from './launch.ts';
import { dismiss, notify } from './notices.ts';
import { prefer, preferences } from './preferences.ts';
import { openSource } from './sources.ts';
import { currentView, showPane } from './views.ts';

export const findings = signal<Diagnostic[]>([]);

const lineOf = ({ sources }: Assembly, file: string, line: number): string | undefined =>
  sources.find(({ name }) => name === file)?.text.split('\n')[line - 1];

/** One with no line of its own, such as in code that the program has moved, goes on the first and names its address. */
function asDiagnostic(assembly: Assembly, { address, message }: Finding, place: Place | undefined): Diagnostic {
  const { file, line } = place ?? { file: assembly.sources[0].name, line: 1 };
  const text = lineOf(assembly, file, line) ?? '';
  const column = Math.max(0, text.search(/\S/)) + 1;
  const length = text.replace(/;.*/, '').trim().length;
  const said = place ? message : `at ${hexAddress(address)}, ${message}`;
  return { severity: 'warning', file, line, column, length, text, message: said, calls: [] };
}

/** A finding stands for as long as its line is as it was run. */
export function withFindings(assembly: Assembly): Assembly {
  const standing = findings.value.filter(({ file, line, text }) => lineOf(assembly, file, line) === text);
  return { ...assembly, diagnostics: [...assembly.diagnostics, ...standing] };
}

function announce([{ file, line, message }, ...others]: Diagnostic[]): void {
  const more = others.length > 0 ? ` The editor marks ${counted(others.length, 'more place')}.` : '';
  const show = (): void => {
    dismiss('check');
    openSource.value = file;
    showPane('Editor');
  };
  notify({
    topic: 'check',
    tone: 'warning',
    text: `${file}, line ${line}: ${inRadix(message, preferences.peek().radix)}.${more}`,
    actions: [
      { text: 'Show the source', run: show },
      { text: 'Stop checking', hint: 'The Machine pane turns it on again.', run: () => prefer({ checkRuns: false }) },
    ],
  });
}

onFrame((frame) => {
  const assembly = loadedProgram.peek()?.assembly;
  if (frame.findings.length === 0 || !assembly || !isOfThisLoad(frame)) return;
  const placeOf = placesIn(assembly);
  const fresh = frame.findings.map((finding) => asDiagnostic(assembly, finding, placeOf(finding.address)));
  findings.value = [...findings.peek(), ...fresh];
  // With the editor in sight its own bar says it, and a notice would only cover the terminal.
  if (currentView.peek() !== 'code') announce(findings.peek());
});

loadedProgram.subscribe(() => {
  // The editor assembles its file again for every change to these.
  if (findings.peek().length > 0) findings.value = [];
  dismiss('check');
});
