import { signal } from '@preact/signals';
import type { JSX, TargetedSubmitEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { asciiText } from '../../../support/bytes.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import { debug, send } from '../../state/connection.ts';
import { attempt } from '../../state/notices.ts';
import { hasHighWindow } from '../../ui/device.ts';
import { readPlace } from './places.ts';
import { ValueCell } from './value-cell.tsx';

const COLUMNS = 8;
const ROWS = hasHighWindow.peek() ? 16 : 8;
const PAGE = COLUMNS * ROWS;
const MOVES: Record<string, number> = {
  Enter: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
  PageUp: -PAGE,
  PageDown: PAGE,
};

const selected = signal<number>(0);

function select(address: number): void {
  selected.value = address & 0xffff;
}

function goTo(event: TargetedSubmitEvent<HTMLFormElement>): void {
  event.preventDefault();
  const typed = String(new FormData(event.currentTarget).get('place'));
  void attempt(() => select(readPlace(typed, 0xffff)));
}

export function MemoryView({ ram, before, radix }: { ram: Uint8Array; before: Uint8Array; radix: Radix }): JSX.Element {
  const here = selected.value;
  const grid = useRef<HTMLDivElement>(null);
  const following = useRef(false);
  const move = (address: number): void => {
    following.current = true;
    select(address);
  };
  useLayoutEffect(() => {
    if (following.current) grid.current?.querySelector('input')?.focus();
    following.current = false;
  }, [here]);
  const cell = (address: number): JSX.Element => {
    const [text, changed] = [byteText(ram[address], radix), ram[address] !== before[address]];
    if (address !== here) {
      return (
        <button
          key={address}
          type="button"
          tabIndex={-1}
          class={changed ? 'cell changed' : 'cell'}
          onClick={() => move(address)}
        >
          {text}
        </button>
      );
    }
    const poke = (value: number): void => send({ type: 'poke', address, value });
    const onKeyDown = ({ key }: KeyboardEvent): void => void (key in MOVES && move(address + MOVES[key]));
    return (
      <ValueCell
        key={`at ${address}`}
        label={`Byte at ${addressText(address, radix)}`}
        text={text}
        most={0xff}
        changed={changed}
        onValue={poke}
        onKeyDown={onKeyDown}
      />
    );
  };
  const rows = Array.from({ length: ROWS }, (_, row) => here - (here % PAGE) + row * COLUMNS);
  return (
    <>
      <form class="row" onSubmit={goTo}>
        <input
          name="place"
          class="mono spacer"
          size={6}
          aria-label="Go to address or label"
          placeholder="address or label"
          autocomplete="off"
        />
        <button type="button" aria-label="Earlier memory" onClick={() => select(here - PAGE)}>
          ↑
        </button>
        <button type="button" aria-label="Later memory" onClick={() => select(here + PAGE)}>
          ↓
        </button>
        <button
          type="button"
          title="Go back to when the chosen byte was last written"
          onClick={() => debug({ do: 'backToWrite', address: here })}
        >
          Last write
        </button>
      </form>
      <div class="memory" ref={grid}>
        {rows.map((start) => (
          <div key={start}>
            <span class="dim">{addressText(start, radix)}</span>
            {Array.from({ length: COLUMNS }, (_, column) => cell(start + column))}
            <span class="dim">{asciiText(ram.subarray(start, start + COLUMNS)).replace(/[^ -~]/g, '.')}</span>
          </div>
        ))}
      </div>
    </>
  );
}
