import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { instructionIn } from '../../../cpu/disassembler.ts';
import { OPCODES } from '../../../cpu/opcodes.ts';
import { addressText, type Radix } from '../../../support/numbers.ts';
import {
  breakpoints,
  lineAddresses,
  lineBreakpoints,
  toggleAddressBreakpoint,
  toggleLineBreakpoint,
} from '../../state/breakpoints.ts';
import { type ProgramMap, programMap } from '../../state/program-map.ts';

const ROWS_AROUND = 60;
const BYTES_BEFORE = 24;

interface CodeRow {
  key: number;
  address?: number;
  text: string;
  marked: boolean;
  toggle(): void;
}

function sourceRows(map: ProgramMap, file: string, centre: number): CodeRow[] {
  const texts = map.assembly.sources.find(({ name }) => name === file)?.text.split('\n') ?? [];
  const first = Math.max(1, centre - ROWS_AROUND);
  const addresses = new Map(
    map.lines
      .filter((line) => line.file === file && line.isCode)
      .reverse()
      .map(({ line, address }) => [line, address]),
  );
  return texts.slice(first - 1, centre + ROWS_AROUND).map((text, index) => {
    const line = first + index;
    const address = addresses.get(line);
    const byAddress = address !== undefined && breakpoints.value.addresses.includes(address);
    const marked = byAddress || (lineBreakpoints.value.get(file)?.includes(line) ?? false);
    return {
      key: line,
      address,
      text,
      marked,
      toggle: () => (byAddress ? toggleAddressBreakpoint(address) : toggleLineBreakpoint(file, line)),
    };
  });
}

function disassemblyRows(ram: Uint8Array, centre: number, radix: Radix): CodeRow[] {
  const landsOnCentre = (start: number): boolean => {
    let at = start;
    while (at < centre) at += OPCODES[ram[at]].length;
    return at === centre;
  };
  let address = Math.max(0, centre - BYTES_BEFORE);
  while (!landsOnCentre(address)) address++;
  const rows: CodeRow[] = [];
  for (; rows.length < ROWS_AROUND && address < ram.length; address += OPCODES[ram[address]].length) {
    const at = address;
    const marked = breakpoints.value.addresses.includes(at) || lineAddresses.value.includes(at);
    const text = instructionIn(
      [0, 1, 2].map((offset) => ram[(at + offset) & 0xffff]),
      radix,
    );
    rows.push({ key: at, address: at, text, marked, toggle: () => toggleAddressBreakpoint(at) });
  }
  return rows;
}

interface CodeViewProps {
  address: number;
  ram: Uint8Array;
  radix: Radix;
  running: boolean;
}

/** The source around the present instruction, or a disassembly where there is none. */
export function CodeView({ address, ram, radix, running }: CodeViewProps): JSX.Element {
  const map = programMap.value;
  const box = useRef<HTMLDivElement>(null);
  // While the machine runs, the view stays where it was, so that a breakpoint can be clicked.
  const shown = useMemo(() => address, [running || address, map]);
  const line = map?.lineAt(shown, ram);
  const rows = map && line ? sourceRows(map, line.file, line.line) : disassemblyRows(ram, shown, radix);
  const present = line?.line ?? shown;
  useLayoutEffect(() => {
    const list = box.current;
    const row = list?.querySelector<HTMLElement>('[data-present]');
    if (!list || !row) return;
    const top = row.offsetTop - list.scrollTop;
    if (top < row.offsetHeight || top > list.clientHeight - 3 * row.offsetHeight)
      list.scrollTop = row.offsetTop - list.clientHeight / 2.5;
  }, [present, line?.file]);
  return (
    <section class="code-view" aria-label="Code">
      <p class="dim">{line ? `${line.file}, line ${line.line}` : 'Disassembly'}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take the keyboard */}
      <div ref={box} tabIndex={0}>
        {rows.map(({ key, address: at, text, marked, toggle }) => (
          <div
            key={key}
            class="code-row"
            data-present={key === present || undefined}
            aria-current={key === present && !running}
          >
            {at === undefined && !marked ? (
              <span />
            ) : (
              <button
                type="button"
                tabIndex={key === present ? 0 : -1}
                aria-pressed={marked}
                aria-label={`Break at ${at === undefined ? `line ${key}` : addressText(at, radix)}`}
                onClick={toggle}
              >
                {at !== undefined && addressText(at, radix)}
              </button>
            )}
            <span>{text}</span>
          </div>
        ))}
      </div>
    </section>
  );
}
