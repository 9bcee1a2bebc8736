// A card's tracks and parts. They are made up from its name, so each card has its own look and a new one needs no picture.
import type { JSX } from 'preact';
import { asciiBytes, sumOf } from '../../../support/bytes.ts';
import { seededNoise } from '../../../support/noise.ts';
import './card-art.css';

const PARTS = ['chip', 'chip', 'chip', 'chip long', 'chip long', 'disc', 'resistor', 'can'];
const PART_COUNT = 22;
const TRACKS_WIDTH = 1200;

function picker(name: string): (count: number) => number {
  const noise = seededNoise(sumOf(asciiBytes(name)) * 7919);
  return (count) => Math.floor(Math.abs(noise()) * 9973) % count;
}

export function Tracks({ name }: { name: string }): JSX.Element {
  const pick = picker(name);
  let path = '';
  for (let x = 0; x < TRACKS_WIDTH; x += 30 + pick(40)) {
    const [top, run] = [4 + pick(14), 14 + pick(40)];
    for (let track = pick(3); track >= 0; track--) {
      const y = top + track * 4;
      path += `M${x} ${y}a1.2 1.2 0 1 1 0 .1m2.4 0h${run - track * 2}l8 8V60`;
    }
  }
  return (
    <svg class="tracks" viewBox={`0 0 ${TRACKS_WIDTH} 40`} preserveAspectRatio="xMinYMid slice" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

/** As many as there is room for, after those that the card is known by. */
export function Parts({ name, first = [] }: { name: string; first?: readonly string[] }): JSX.Element {
  const pick = picker(name);
  const parts = [...first, 'chip', ...Array.from({ length: PART_COUNT }, () => PARTS[pick(PARTS.length)])];
  return (
    <span class="parts">
      {parts.map((part, place) => (
        <i key={place} class={part} />
      ))}
    </span>
  );
}
