import { computed, effect, signal } from '@preact/signals';
import { type Breakpoints, NO_BREAKPOINTS } from '../../debugger/breakpoints.ts';
import { adjust, debugView } from './connection.ts';
import { programMap, wantProgramMap } from './program-map.ts';
import { codePane, currentView, deskPane, openPane } from './views.ts';

export const breakpoints = signal<Breakpoints>(NO_BREAKPOINTS);
/** Line numbers, by the name of the file. */
export const lineBreakpoints = signal<ReadonlyMap<string, number[]>>(new Map());
/** Where those lines were when the program was loaded, or the breakpoint set: editing moves lines, but not the code. */
export const lineAddresses = signal<number[]>([]);

const toggled = (list: number[], item: number): number[] =>
  list.includes(item) ? list.filter((each) => each !== item) : [...list, item];

function placeLineBreakpoints(): void {
  const map = programMap.peek();
  lineAddresses.value = [...lineBreakpoints.peek()].flatMap(([file, lines]) =>
    lines.flatMap((line) => map?.codeFrom(file, line)?.address ?? []),
  );
}

export function moveLineBreakpoints(file: string, lines: number[]): void {
  const others = [...lineBreakpoints.peek()].filter(([name]) => name !== file);
  lineBreakpoints.value = new Map(lines.length > 0 ? [...others, [file, [...new Set(lines)]]] : others);
}

export function toggleLineBreakpoint(file: string, line: number): void {
  moveLineBreakpoints(file, toggled(lineBreakpoints.peek().get(file) ?? [], line));
  placeLineBreakpoints();
}

export function toggleAddressBreakpoint(address: number): void {
  breakpoints.value = { ...breakpoints.value, addresses: toggled(breakpoints.value.addresses, address) };
}

programMap.subscribe(placeLineBreakpoints);
effect(() => {
  if (lineBreakpoints.value.size > 0) wantProgramMap();
});
effect(() =>
  adjust({
    breakpoints: { ...breakpoints.value, addresses: [...breakpoints.value.addresses, ...lineAddresses.value] },
  }),
);
computed(() => debugView.value.outcome !== undefined).subscribe((hit) => {
  if (hit && (currentView.peek() === 'code' ? codePane : deskPane).peek() !== 'Interrupts') openPane('Debug');
});
