// A program as a sheet to take to a real machine: what to set the switches to, and what to press, for every byte.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { addressText, byteText, counted, type Radix } from '../../../support/numbers.ts';
import type { Listing } from '../../state/course/guide.ts';
import { nameOfRow, rowsOf, wordsOfRow } from '../../state/course/listing.ts';
import { preferences } from '../../state/preferences.ts';
import { togglingSheet } from '../../state/printed.ts';
import './toggling-sheet.css';

/** Some hundred pages. */
const MOST_LINES = 4096;
const PITCH = 10;
const GROUP_GAP = 6;

/** In the panel's own groups of three. */
const switchX = (bit: number): number => (15 - bit) * PITCH + (5 - Math.floor(bit / 3)) * GROUP_GAP + PITCH / 2;
const WIDTH = switchX(0) + PITCH / 2;

interface Line {
  address?: number;
  /** The toggles to set, from the highest to the lowest that count. */
  toggles?: { value: number; high: number; low: number; text: string };
  press: string;
  name?: string;
  words?: string;
}

function Switches({ value, high, low }: NonNullable<Line['toggles']>): JSX.Element {
  const bits = Array.from({ length: high - low + 1 }, (_, index) => high - index);
  const up = bits.filter((bit) => (value >> bit) & 1);
  const levers = (some: number[], tip: number): string => some.map((bit) => `M${switchX(bit)} 8V${tip}`).join('');
  return (
    <svg viewBox={`0 0 ${WIDTH} 16`} role="img" aria-label={up.length > 0 ? `${up.join(', ')} up` : 'all down'}>
      <path class="bushing" d={levers(bits, 8.01)} />
      <path class="up" d={levers(up, 2.2)} />
      <path
        class="down"
        d={levers(
          bits.filter((bit) => !up.includes(bit)),
          14.5,
        )}
      />
    </svg>
  );
}

function linesOf({ segments, start, sense = 0 }: Listing, radix: Radix): Line[] {
  const examine = (value: number): Line => ({
    toggles: { value, high: 15, low: 0, text: addressText(value, radix) },
    press: 'EXAMINE',
  });
  const lines: Line[] = [{ press: 'STOP, then RESET' }];
  let next: number | undefined;
  for (const row of rowsOf(segments)) {
    for (const [offset, value] of row.bytes.entries()) {
      const address = row.address + offset;
      if (address !== next) lines.push(examine(address));
      const meaning = offset === 0 ? { name: nameOfRow(row, radix), words: wordsOfRow(row, radix) } : {};
      lines.push({
        address,
        toggles: { value, high: 7, low: 0, text: byteText(value, radix) },
        press: address === next ? 'DEPOSIT NEXT' : 'DEPOSIT',
        ...meaning,
      });
      next = address + 1;
    }
  }
  return [
    ...lines,
    examine(start),
    { toggles: { value: sense << 8, high: 15, low: 8, text: byteText(sense, radix) }, press: 'RUN' },
  ];
}

export function TogglingSheet({ title, listing }: { title: string; listing: Listing }): JSX.Element {
  const { radix } = preferences.value;
  const lines = linesOf(listing, radix);
  const printButton = useRef<HTMLButtonElement>(null);
  useEffect(() => printButton.current?.focus(), []);
  return (
    <article class="toggling-sheet" aria-label="Toggling sheet">
      <div class="row">
        <h1>{title}</h1>
        <span class="spacer" />
        <button type="button" onClick={() => (togglingSheet.value = undefined)}>
          Back
        </button>
        <button type="button" class="primary" ref={printButton} onClick={() => print()}>
          Print
        </button>
      </div>
      <p>
        For an Altair 8800. On each line, set the toggles as drawn, and then press the switch. A heavy lever is up.
        Numbers are {radix}.
      </p>
      <table>
        <thead>
          <tr>
            <th>Address</th>
            <th>Number</th>
            <th>
              <svg viewBox={`0 0 ${WIDTH} 8`} role="img" aria-label="Toggles 15 to 0">
                {Array.from({ length: 16 }, (_, bit) => (
                  <text key={bit} x={switchX(bit)} y={7}>
                    {bit}
                  </text>
                ))}
              </svg>
            </th>
            <th>Press</th>
            <th colSpan={2}>Instruction</th>
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_LINES).map(({ address, toggles, press, name, words }, index) => (
            <tr key={index} class={name || address === undefined ? 'first' : undefined}>
              <td>{address !== undefined && addressText(address, radix)}</td>
              <td>{toggles?.text}</td>
              <td>{toggles && <Switches {...toggles} />}</td>
              <td>{press}</td>
              <td>{name}</td>
              <td>{words}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > MOST_LINES && (
        <p>
          The sheet ends here, {counted(lines.length - MOST_LINES, 'line')} short. A program this long wants a tape.
        </p>
      )}
    </article>
  );
}
