import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import { type ListingRow, nameOfRow } from '../../state/course/listing.ts';

/** Only the rows near the one in hand are in the page, so a long program costs no more than a short one. */
const ROWS_AROUND = 30;

interface ListingProps {
  rows: ListingRow[];
  /** The row that is going in, and the address within it. */
  present: number;
  filling?: number;
  ram: Uint8Array;
  radix: Radix;
}

export function ListingView({ rows, present, ram, filling, radix }: ListingProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const next = box.current?.querySelector<HTMLElement>('.next');
    if (next && box.current) box.current.scrollTop = next.offsetTop - box.current.clientHeight / 2;
  }, [filling]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take the keyboard
    <section class="listing" ref={box} aria-label={radix === 'hex' ? 'Hex listing' : 'Octal listing'} tabIndex={0}>
      {rows.slice(Math.max(0, present - ROWS_AROUND), present + ROWS_AROUND).map((row) => (
        <div key={row.address}>
          <span class="dim">{addressText(row.address, radix)}</span>
          <ol class="octal-bytes">
            {Array.from(row.bytes, (byte, offset) => (
              <li
                key={offset}
                class={row.address + offset === filling ? 'next' : ram[row.address + offset] === byte ? 'done' : ''}
              >
                {byteText(byte, radix)}
              </li>
            ))}
          </ol>
          <span class="dim">{nameOfRow(row, radix)}</span>
        </div>
      ))}
    </section>
  );
}
