import {
  across,
  type Box,
  type Brush,
  createBrush,
  downwards,
  fillBox,
  inset,
  outwards,
  scaleOf,
  withShadow,
} from '../../../ui/brush.ts';
import { FACE, LAMPS, LEVERS, NAME_STRIP, PANEL, type Point } from '../layout.ts';
import { addGrain, addWideGrain } from './grain.ts';
import { paintDarkLamp } from './lamp.ts';
import { paintLegends, paintName } from './lettering.ts';
import { paintBushing } from './switch.ts';

const LID_DEPTH = 9;
const FRAME: Box = { ...PANEL, y: LID_DEPTH, height: PANEL.height - LID_DEPTH };
const FRAME_CORNER = 11;
const REVEAL = 5;
const ENAMEL_COATS = [
  [0.5, '#5b9bd01c'],
  [1, '#5b9bd022'],
  [1.5, '#5b9bd038'],
] as const;

/** The top of the case, receding from a viewer who sits a little above it. */
function paintLid(brush: Brush): void {
  brush.beginPath();
  brush.moveTo(3, LID_DEPTH + 5);
  brush.quadraticCurveTo(10, 1, 38, 0);
  brush.lineTo(PANEL.width - 38, 0);
  brush.quadraticCurveTo(PANEL.width - 10, 1, PANEL.width - 3, LID_DEPTH + 5);
  brush.fillStyle = downwards(brush, { ...PANEL, height: LID_DEPTH }, [
    [0, '#24425f'],
    [1, '#5c96c6'],
  ]);
  brush.fill();
}

/** Keeps paint off what the face will cover, which is most of the picture. Whole pixels make the quickest clip. */
function clipToRim(brush: Brush): void {
  const scale = scaleOf(brush);
  const { x, y, width, height } = inset(FACE, REVEAL);
  brush.resetTransform();
  brush.beginPath();
  brush.rect(0, 0, brush.canvas.width, brush.canvas.height);
  brush.rect(Math.ceil(x * scale), Math.ceil(y * scale), Math.floor(width * scale), Math.floor(height * scale));
  brush.clip('evenodd');
  brush.scale(scale, scale);
}

function paintFrame(brush: Brush): void {
  const edge = downwards(brush, FRAME, [
    [0, '#c2e2fa'],
    [0.025, '#5f9bcc'],
    [0.96, '#28527c'],
    [1, '#142c45'],
  ]);
  fillBox(brush, FRAME, edge, FRAME_CORNER);
  const enamel = downwards(brush, FRAME, [
    [0, '#7db7e6'],
    [0.03, '#5b9bd0'],
    [0.5, '#4a88bf'],
    [0.97, '#3d76ab'],
    [1, '#2a5784'],
  ]);
  // Thin coats soften the enamel's edge, since a blur the size of the case costs more than all the rest of it.
  for (const [depth, coat] of ENAMEL_COATS) fillBox(brush, inset(FRAME, depth), coat, FRAME_CORNER - depth);
  fillBox(brush, inset(FRAME, 2), enamel, FRAME_CORNER - 2);

  brush.save();
  brush.globalCompositeOperation = 'source-atop';
  const sheen = across(brush, PANEL, [
    [0, '#06142466'],
    [0.004, '#ffffff1c'],
    [0.012, '#ffffff00'],
    [0.3, '#ffffff1a'],
    [0.65, '#06142400'],
    [0.994, '#06142430'],
    [1, '#06142490'],
  ]);
  fillBox(brush, PANEL, sheen);
  brush.restore();
  addGrain(brush, PANEL, { width: 0.9, height: 0.9, strength: 0.06 });

  // The wall of the recess: its top is in shade and its sill catches the light.
  const reveal = inset(FACE, -REVEAL);
  const wall = downwards(brush, reveal, [
    [0, '#1d3f61'],
    [0.02, '#27517a'],
    [0.985, '#32669a'],
    [0.992, '#74afdf'],
    [1, '#9ccbf0'],
  ]);
  fillBox(brush, reveal, wall, 7);
  fillBox(brush, inset(FACE, -1.2), '#090d11', 4);
}

function paintSteel(brush: Brush): void {
  const light = outwards(brush, 430, -60, 1000, [
    [0, '#575c5c'],
    [0.4, '#424747'],
    [0.75, '#333738'],
    [1, '#282b2c'],
  ]);
  fillBox(brush, FACE, light);
  addWideGrain(brush, FACE, [
    { width: 0.65, height: 0.65, strength: 0.06 },
    { width: 1.7, height: 1.5, strength: 0.028 },
  ]);
}

function paintNameStrip(brush: Brush): void {
  withShadow(brush, { x: 0, y: 1.5, blur: 3, colour: '#000000b0' }, () => fillBox(brush, NAME_STRIP, '#999'));
  const aluminium = across(brush, NAME_STRIP, [
    [0, '#9fa3a6'],
    [0.12, '#cdd0d2'],
    [0.3, '#eff0f0'],
    [0.48, '#c6c9cb'],
    [0.66, '#a6aaad'],
    [0.82, '#c8cbcc'],
    [1, '#878b8f'],
  ]);
  fillBox(brush, NAME_STRIP, aluminium);
  addGrain(brush, NAME_STRIP, { width: 90, height: 0.45, strength: 0.13 });
  addGrain(brush, NAME_STRIP, { width: 14, height: 0.35, strength: 0.08 });
  const edges = downwards(brush, NAME_STRIP, [
    [0, '#ffffffe0'],
    [0.04, '#ffffff20'],
    [0.45, '#ffffff00'],
    [0.46, '#00000000'],
    [0.95, '#00000024'],
    [1, '#00000090'],
  ]);
  fillBox(brush, NAME_STRIP, edges);
  paintName(brush);
}

/** The shadow that the frame casts on the recessed face. */
function paintFrameShadow(brush: Brush): void {
  const frame = new Path2D();
  for (const { x, y, width, height } of [inset(FACE, -40), inset(FACE, -1)]) frame.rect(x, y, width, height);
  withShadow(brush, { x: 2.5, y: 7, blur: 11, colour: '#000000b8' }, () => {
    brush.fillStyle = '#000';
    brush.fill(frame, 'evenodd');
  });
}

function stamp(brush: Brush, part: HTMLCanvasElement, places: readonly Point[]): void {
  const scale = scaleOf(brush);
  brush.save();
  brush.resetTransform();
  for (const { x, y } of places) {
    brush.drawImage(part, Math.round(x * scale) - part.width / 2, Math.round(y * scale) - part.height / 2);
  }
  brush.restore();
}

/** Everything that never moves or lights, at the given size in device pixels. */
export function paintBackdrop(width: number, height: number): HTMLCanvasElement {
  const brush = createBrush(width, height);
  const scale = width / PANEL.width;
  brush.scale(scale, scale);
  brush.save();
  clipToRim(brush);
  paintLid(brush);
  paintFrame(brush);
  brush.restore();

  brush.beginPath();
  brush.roundRect(FACE.x, FACE.y, FACE.width, FACE.height, 3);
  brush.clip();
  paintSteel(brush);
  paintLegends(brush);
  paintNameStrip(brush);
  paintFrameShadow(brush);
  stamp(brush, paintDarkLamp(scale), LAMPS);
  stamp(brush, paintBushing(scale), LEVERS);
  return brush.canvas;
}
