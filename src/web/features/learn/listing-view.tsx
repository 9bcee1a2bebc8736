import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { instructionIn } from '../../../cpu/disassembler.ts';
import { OPCODES } from '../../../cpu/opcodes.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import type { Listing } from '../../state/course/guide.ts';

interface ListingProps {
  listing: Listing;
  ram: Uint8Array;
  filling?: number;
  radix: Radix;
}

/** An instruction to a row. A run that ends before its instruction does can only be data. */
function rowsOf({ segments }: Listing, radix: Radix): { address: number; bytes: Uint8Array; text: string }[] {
  const rows = [];
  for (const { address, bytes } of segments) {
    for (let offset = 0; offset < bytes.length; ) {
      const { length } = OPCODES[bytes[offset]];
      const isCode = offset + length <= bytes.length && bytes.length > 3;
      const some = bytes.subarray(offset, offset + (isCode ? length : 1));
      rows.push({ address: address + offset, bytes: some, text: isCode ? instructionIn(some, radix) : 'data' });
      offset += some.length;
    }
  }
  return rows;
}

export function ListingView({ listing, ram, filling, radix }: ListingProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const next = box.current?.querySelector<HTMLElement>('.next');
    if (next && box.current) box.current.scrollTop = next.offsetTop - box.current.clientHeight / 2;
  }, [filling]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take the keyboard
    <section class="listing" ref={box} aria-label={radix === 'hex' ? 'Hex listing' : 'Octal listing'} tabIndex={0}>
      {rowsOf(listing, radix).map(({ address, bytes, text }) => (
        <div key={address}>
          <span class="dim">{addressText(address, radix)}</span>
          <ol class="octal-bytes">
            {Array.from(bytes, (byte, offset) => (
              <li
                key={offset}
                class={address + offset === filling ? 'next' : ram[address + offset] === byte ? 'done' : ''}
              >
                {byteText(byte, radix)}
              </li>
            ))}
          </ol>
          <span class="dim">{text}</span>
        </div>
      ))}
    </section>
  );
}
