// The set itself: a colour television in walnut for the Dazzler, and a steel monitor for the VDM-1.
import type { Picture } from '../../../machine/picture.ts';
import {
  across,
  type Box,
  type Brush,
  downwards,
  fillBox,
  fillDisc,
  inset,
  outwards,
  type Stops,
  withShadow,
} from '../../ui/brush.ts';
import type { MonitorLayout } from './layout.ts';

const evenly = (...colours: string[]): Stops => colours.map((colour, at) => [at / (colours.length - 1), colour]);

const FINISHES = {
  dazzler: { shell: evenly('#8a5730', '#63391d', '#452612'), grained: true, name: 'COLOR', knobs: ['TINT', 'VOLUME'] },
  vdm: { shell: evenly('#d3cab4', '#b3a991', '#8a816c'), grained: false, name: 'VIDEO', knobs: ['BRIGHT', 'V HOLD'] },
};
const CHROME = evenly('#e6e3da', '#8d8a83', '#55534e', '#a5a29a');
const GRAIN_LINES = 170;

/** The same irregular numbers from 0 to 1 each time, so that the grain stays put. */
const scatter = (index: number): number => Math.abs(Math.sin(index * 12.9898) * 43758.5453) % 1;

function paintGrain(brush: Brush, { x, y, width, height }: Box, rim: number): void {
  brush.save();
  brush.clip();
  for (let line = 0; line < GRAIN_LINES; line++) {
    const level = y + (height * (line + scatter(line))) / GRAIN_LINES;
    const wander = (scatter(line + 0.3) - 0.5) * rim;
    brush.beginPath();
    brush.moveTo(x, level);
    brush.bezierCurveTo(x + width / 3, level + wander, x + width / 1.5, level - wander, x + width, level);
    brush.lineWidth = rim * (0.02 + 0.06 * scatter(line + 0.6));
    brush.strokeStyle = line % 3 ? '#1d0c0338' : '#e0a0601c';
    brush.stroke();
  }
  brush.restore();
}

function letter(brush: Brush, text: string, x: number, y: number, size: number): void {
  if (size < 6) return;
  brush.font = `600 ${size}px "Inter Variable", sans-serif`;
  brush.letterSpacing = `${size * 0.14}px`;
  brush.textAlign = 'center';
  brush.textBaseline = 'middle';
  brush.fillStyle = '#cfc8b8';
  brush.fillText(text, x, y);
}

function paintKnob(brush: Brush, x: number, y: number, radius: number, turn: number): void {
  const box = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
  const mark = (angle: number, from: number, to: number, thickness: number, colour: string): void => {
    brush.save();
    brush.translate(x, y);
    brush.rotate(angle);
    const bar = { x: -thickness / 2, y: -to, width: thickness, height: to - from };
    fillBox(brush, bar, colour);
    brush.restore();
  };
  for (let tick = -5; tick <= 5; tick++) mark(tick * 0.47, radius * 1.2, radius * 1.36, radius * 0.05, '#8f897c');
  withShadow(brush, { x: 0, y: radius * 0.2, blur: radius * 0.35, colour: '#000' }, () =>
    fillDisc(brush, x, y, radius, downwards(brush, box, evenly('#4a4845', '#0e0d0c'))),
  );
  const cap = brush.createConicGradient(0.6, x, y);
  for (const [offset, colour] of evenly('#eeeae0', '#77746d', '#dcd8ce', '#6c6963', '#eeeae0'))
    cap.addColorStop(offset, colour);
  fillDisc(brush, x, y, radius * 0.76, cap);
  mark(turn, radius * 0.25, radius * 0.76, radius * 0.1, '#1b1a19');
}

function paintControls(brush: Brush, box: Box, { name, knobs }: (typeof FINISHES)['vdm']): void {
  const { x, y, width, height } = box;
  const middle = x + width / 2;
  letter(brush, name, middle, y + height * 0.04, width * 0.15);
  for (const [index, label] of knobs.entries()) {
    const level = y + height * (0.18 + 0.19 * index);
    paintKnob(brush, middle, level, width * 0.23, index ? 0.9 : -0.5);
    letter(brush, label, middle, level + width * 0.37, width * 0.095);
  }
  for (let slot = 0; slot < 14; slot++) {
    const opening = { x: x + width * 0.08, y: y + height * (0.51 + slot * 0.024), width: width * 0.84 };
    fillBox(brush, { ...opening, height: height * 0.014 }, '#46433e', height * 0.007);
    fillBox(brush, { ...opening, height: height * 0.0115 }, '#050505', height * 0.006);
  }
}

export function paintCabinet(brush: Brush, board: Picture['board'], layout: MonitorLayout): void {
  const { rim, cabinet, tube, controls } = layout;
  const finish = FINISHES[board];
  for (const share of [0.08, 0.82]) {
    const foot = { x: cabinet.x + cabinet.width * share, y: cabinet.y + cabinet.height - rim };
    fillBox(brush, { ...foot, width: cabinet.width * 0.1, height: rim * 1.32 }, '#090808', rim * 0.15);
  }
  withShadow(brush, { x: 0, y: rim * 0.15, blur: rim * 0.3, colour: '#000c' }, () =>
    fillBox(brush, cabinet, downwards(brush, cabinet, finish.shell), rim * 0.7),
  );
  if (finish.grained) paintGrain(brush, cabinet, rim);
  fillBox(brush, cabinet, across(brush, cabinet, evenly('#0003', '#fff1', '#fff0', '#0004')), rim * 0.7);
  fillBox(brush, inset(cabinet, rim * 0.44), downwards(brush, cabinet, CHROME), rim * 0.45);
  fillBox(brush, inset(cabinet, rim * 0.52), downwards(brush, cabinet, evenly('#2b2a28', '#181716')), rim * 0.4);
  // The mask slopes in to the glass, so it is dark above and catches the light below.
  fillBox(brush, inset(tube, -rim * 0.28), downwards(brush, tube, evenly('#050505', '#151514', '#45433f')), rim * 1.4);
  const glass = evenly('#111514', '#0c0f0e', '#040505');
  const [x, y] = [tube.x + tube.width / 2, tube.y + tube.height / 2];
  fillBox(brush, tube, outwards(brush, x, y, Math.hypot(tube.width, tube.height) / 2, glass), rim * 1.2);
  if (controls) paintControls(brush, controls, finish);
}

/** What lies over the picture: the room's light on the glass, and the gaps between lines where those are whole. */
export function paintGlass(brush: Brush, { rim, tube, raster }: MonitorLayout, lines: number): void {
  const pitch = raster.height / lines;
  if (Number.isInteger(pitch) && pitch > 1) {
    const gap = Math.max(1, Math.floor(pitch / 3));
    for (let y = raster.y + pitch - gap; y < raster.y + raster.height; y += pitch)
      fillBox(brush, { ...raster, y, height: gap }, '#0a0d0c38');
  }
  const sheen = evenly('#ffffff12', '#ffffff06', '#ffffff00');
  fillBox(brush, tube, outwards(brush, tube.x + tube.width * 0.2, tube.y, tube.height * 0.75, sheen), rim * 1.2);
}

export function paintPilotLamp(brush: Brush, { controls }: MonitorLayout, lit: boolean): void {
  if (!controls) return;
  const [x, y] = [controls.x + controls.width / 2, controls.y + controls.height * 0.92];
  const radius = controls.width * 0.065;
  fillDisc(brush, x, y, radius * 1.35, '#77746d');
  const dome = lit ? evenly('#ffe2b8', '#ff5a2a', '#b51d08') : evenly('#5a1c12', '#2a0b06');
  fillDisc(brush, x, y, radius, outwards(brush, x, y, radius, dome));
  if (lit) fillDisc(brush, x, y, radius * 4, outwards(brush, x, y, radius * 4, evenly('#ff502a55', '#ff502a00')));
}
