import { LAMP } from '../../machine/controls.ts';
import { caseEdge, closeUp, lamp, legend, rule, toggle } from './panel-parts.ts';
import type { Glance } from './sitter.ts';
import { element, WIDTH } from './svg.ts';

const AMBER = '#f2b65c';
/** How much of its light a lamp keeps from one glance to the next, in a trail. */
const AFTERGLOW = 0.42;

/** Bits from `high` down to `low`, spread evenly about the middle. */
function columns(high: number, low: number, pitch: number): { bit: number; x: number }[] {
  return Array.from({ length: high - low + 1 }, (_, at) => ({
    bit: high - at,
    x: WIDTH / 2 + (at - (high - low) / 2) * pitch,
  }));
}

const isUp = ({ toggles }: Glance, bit: number): boolean => ((toggles >> bit) & 1) === 1;

/** The address lamps, exposed for the brightest of them, as a camera would be. */
function exposed({ duties }: Glance, high: number, low: number): (bit: number) => number {
  const brightest = Math.max(0.1, ...duties.slice(LAMP.address + low, LAMP.address + high + 1));
  return (bit) => duties[LAMP.address + bit] / brightest;
}

/** A few address lamps from very near, each over its switch. */
export function drawSwitches(glance: Glance, high: number, low: number): string {
  const duty = exposed(glance, high, low);
  return closeUp(
    ...columns(high, low, WIDTH / (high - low + 1.1)).flatMap(({ bit, x }) => [
      legend(x, 25, 15, `A${bit}`),
      rule(`M${x} 77v14`, true),
      lamp(x, 52, 1.6, duty(bit)),
      toggle(x, 133, 1.45, isUp(glance, bit)),
    ]),
  );
}

/** A moving light with its trail, between the switches at the two ends. The last glance is the present. */
export function drawRally(glances: Glance[]): string {
  const present = glances[glances.length - 1];
  const trail = (bit: number): number =>
    glances.reduce((light, glance) => Math.max(light * AFTERGLOW, exposed(glance, 15, 8)(bit)), 0);
  const places = columns(15, 8, 36);
  return closeUp(
    caseEdge('top'),
    caseEdge('bottom'),
    rule(`M${WIDTH / 2} 24V158`, true),
    ...places.map(({ bit, x }) => lamp(x, 56, 1.15, trail(bit))),
    ...[places[0], places[7]].flatMap(({ bit, x }) => [
      toggle(x, 118, 1.4, isUp(present, bit)),
      legend(x + (x < WIDTH / 2 ? 48 : -44), 124, 17, `A${bit}`),
    ]),
  );
}

/** The high address lamps at one moment after another, from the top down. */
export function drawSequence(glances: Glance[]): string {
  const places = columns(15, 8, 37);
  const pitch = 145 / glances.length;
  return closeUp(
    ...places.map(({ bit, x }) => legend(x, 21, 11, `A${bit}`)),
    ...glances.flatMap((glance, row) =>
      places.map(({ bit, x }) => lamp(x, 28 + (row + 0.5) * pitch, pitch / 31, exposed(glance, 15, 8)(bit))),
    ),
  );
}

/** The DATA lamps for each line of a sum, with the number that they show. */
export function drawSum(lines: { sign: string; glance: Glance }[]): string {
  const places = columns(7, 0, 29).map(({ bit, x }) => ({ bit, x: x - 32 }));
  return closeUp(
    caseEdge('top'),
    ...places.map(({ bit, x }) => legend(x, 36, 11, `D${bit}`)),
    rule('M14 126H306'),
    ...lines.flatMap(({ sign, glance: { duties } }, row) => {
      const y = [59, 100, 151][row];
      const value = places.reduce((sum, { bit }) => sum + (Math.round(duties[LAMP.data + bit]) << bit), 0);
      return [
        ...places.map(({ bit, x }) => lamp(x, y, 0.95, duties[LAMP.data + bit])),
        legend(268, y + 10, 28, sign, AMBER),
        legend(294, y + 11, 32, String(value), AMBER),
      ];
    }),
  );
}

/** What the radio plays, under the lamps of the bus that it hears. */
export function drawSound({ duties }: Glance, samples: Float32Array): string {
  const loudest = Math.max(0.01, ...samples.map(Math.abs));
  const points = Array.from(samples, (sample, at) => {
    const x = 16 + (at * (WIDTH - 32)) / (samples.length - 1);
    return `${x.toFixed(1)} ${Math.round(112 - (sample / loudest) * 44)}`;
  });
  return closeUp(
    ...columns(15, 0, 19).map(({ bit, x }) => lamp(x, 26, 0.62, duties[LAMP.address + bit])),
    element('rect', { x: 10, y: 54, width: 300, height: 116, rx: 9, fill: '#14100a', stroke: '#6b7274' }),
    element('path', { d: 'M10 112H310M70 54v116M130 54v116M190 54v116M250 54v116', stroke: `${AMBER}28` }),
    element(
      'g',
      { fill: 'none', stroke: AMBER, 'stroke-linejoin': 'round', 'stroke-width': 2.2 },
      element('use', { href: '#wave', 'stroke-width': 8, opacity: 0.18 }),
      element('path', { id: 'wave', d: `M${points.join(' ')}` }),
    ),
  );
}

/** All the address and data lamps, and the switches. */
export function drawPanel(glance: Glance): string {
  const { duties } = glance;
  return closeUp(
    caseEdge('top'),
    caseEdge('bottom'),
    ...columns(15, 0, 19).flatMap(({ bit, x }) => [
      bit < 8 ? legend(x, 35, 7, `D${bit}`) + lamp(x, 48, 0.58, duties[LAMP.data + bit]) : '',
      legend(x, 77, 7, `A${bit}`),
      lamp(x, 90, 0.58, duties[LAMP.address + bit]),
      toggle(x, 130, 0.6, isUp(glance, bit)),
    ]),
  );
}
