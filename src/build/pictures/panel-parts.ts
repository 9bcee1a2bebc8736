// The pieces of the front panel, for close-ups of it.
import { element, escaped, HEIGHT, picture, rounded, WIDTH } from './svg.ts';

/** A lamp that is lit for a small part of the time looks much brighter than that. */
const GAMMA = 2.2;
const WHITE = '#f1efe8';

function gradient(kind: 'linear' | 'radial', id: string, place: Record<string, number>, stops: string): string {
  const parts = stops.split(', ').map((stop) => stop.split(' '));
  return element(
    `${kind}Gradient`,
    { id, ...place },
    ...parts.map(([offset, colour]) => element('stop', { offset, 'stop-color': colour })),
  );
}

const DOWNWARD = { x2: 0, y2: 1 };
const DEFINITIONS = [
  gradient('radial', 'face', { cy: 0.3, r: 0.85 }, '0 #4b5253, 1 #24292a'),
  gradient('linear', 'case', DOWNWARD, '0 #7db6e6, .35 #4a8cc6, 1 #27598b'),
  gradient('linear', 'steel', { y2: 1 }, '0 #fff, .35 #a9adb0, .6 #45484b, 1 #c4c7ca'),
  gradient('linear', 'bat', {}, '0 #5d6063, .35 #fff, .7 #9da1a4, 1 #3b3d40'),
  gradient('radial', 'dark', { fx: 0.4, fy: 0.3 }, '0 #641512, 1 #220505'),
  gradient('radial', 'lit', {}, '0 #fff0cf, .3 #ff9457, .65 #ff2f1a, 1 #d0100a'),
  gradient('radial', 'halo', {}, '.2 #ff2a14d0, .5 #ff2a1445, 1 #ff2a1400'),
  element(
    'g',
    { id: 'lens' },
    element('circle', { r: 11.5, cy: 0.6, fill: '#111314' }),
    element('circle', { r: 10, fill: 'url(#dark)' }),
    element('ellipse', { cx: -3.4, cy: -4.4, rx: 2.4, ry: 1.6, fill: '#fff9' }),
  ),
  element(
    'g',
    { id: 'glow' },
    element('circle', { r: 32, fill: 'url(#halo)' }),
    element('circle', { r: 10, fill: 'url(#lit)' }),
  ),
  element(
    'g',
    { id: 'nut' },
    element('circle', { r: 14, cx: 1.5, cy: 3, fill: '#0005' }),
    element('path', {
      d: 'M-14 0l7-12h14l7 12-7 12h-14z',
      fill: 'url(#steel)',
      stroke: '#1a1c1d',
      'stroke-width': 0.7,
    }),
    element('circle', { r: 8.5, fill: '#17191a', stroke: 'url(#steel)', 'stroke-width': 3 }),
  ),
  element('path', {
    id: 'lever',
    d: 'M-3 0a3 3 0 0 1 6 0l2 21a5 5 0 1 1-10 0z',
    fill: 'url(#bat)',
    stroke: '#1a1c1d',
    'stroke-width': 0.6,
  }),
];

const placed = (x: number, y: number, scale: number): string =>
  `translate(${rounded(x)} ${rounded(y)})scale(${rounded(scale)})`;

export function lamp(x: number, y: number, scale: number, duty: number): string {
  const transform = placed(x, y, scale);
  const opacity = Math.min(1, duty) ** (1 / GAMMA);
  const lens = element('use', { href: '#lens', transform });
  return opacity < 0.05 ? lens : lens + element('use', { href: '#glow', transform, opacity });
}

export function toggle(x: number, y: number, scale: number, up: boolean): string {
  return element(
    'g',
    { transform: placed(x, y, scale) },
    element('use', { href: '#nut' }),
    element('use', { href: '#lever', transform: up ? 'scale(1 -1)' : undefined }),
  );
}

export function legend(x: number, y: number, size: number, text: string, fill?: string): string {
  return element('text', { x, y, 'font-size': size, fill }, escaped(text));
}

export function rule(d: string, dashed = false): string {
  return element('path', { d, fill: 'none', stroke: WHITE, opacity: 0.7, 'stroke-dasharray': dashed ? 3 : undefined });
}

/** The edge of the blue case, along the top or the bottom. */
export function caseEdge(side: 'top' | 'bottom'): string {
  const [y, shadowY] = side === 'top' ? [0, 13] : [HEIGHT - 13, HEIGHT - 16];
  return (
    element('rect', { y, width: WIDTH, height: 13, fill: 'url(#case)' }) +
    element('rect', { y: shadowY, width: WIDTH, height: 3, fill: '#0008' })
  );
}

export function closeUp(...parts: string[]): string {
  const lettering = {
    fill: WHITE,
    'font-family': 'Helvetica,Arial,Liberation Sans,sans-serif',
    'font-weight': 700,
    'text-anchor': 'middle',
  };
  return picture('url(#face)', element('defs', {}, ...DEFINITIONS), element('g', lettering, ...parts));
}
