import {
  type Brush,
  createCentredBrush,
  fillDisc,
  outwards,
  type Stops,
  withShadow,
  withStops,
} from '../../../ui/brush.ts';
import { type Ball, paintChrome } from './chrome.ts';

const HANDLE_LENGTH = 38;
const ROOT_RADIUS = 3.3;
const TIP_RADIUS = 5.9;
const THROW_RADIANS = 0.55;
const BALL_COUNT = 120;
const SUPERSAMPLING = 2;
const HANDLE_REACH = { x: 7, y: 28 };
const SPRITE_REACH = { x: 26, y: 44 };
/** How far a shadow falls for each unit of height above the face. */
const SHADOW_SLOPE = { x: 0.32, y: 0.34 };
const NUT_RADIUS = 13.4;
const NUT_FACET_COLOURS = ['#3b3e41', '#26282a', '#8d9194', '#f4f6f7', '#dfe2e4', '#74787c'];

const TURNED_METAL: Stops = [
  [0, '#5d6165'],
  [0.12, '#b9bdc0'],
  [0.25, '#55595d'],
  [0.42, '#82868a'],
  [0.62, '#f3f5f6'],
  [0.78, '#8a8e92'],
  [1, '#5d6165'],
];

function paintNut(brush: Brush): void {
  const corner = (index: number): [number, number] => {
    const angle = (index * Math.PI) / 3;
    return [Math.cos(angle) * NUT_RADIUS, Math.sin(angle) * NUT_RADIUS];
  };
  brush.beginPath();
  for (let index = 0; index < 6; index++) brush.lineTo(...corner(index));
  brush.closePath();
  withShadow(brush, { x: 1.2, y: 2.4, blur: 3.2, colour: '#000000d0' }, () => brush.fill());
  brush.fillStyle = withStops(brush.createConicGradient(0.3, 0, 0), TURNED_METAL);
  brush.fill();
  brush.lineWidth = 1;
  NUT_FACET_COLOURS.forEach((colour, index) => {
    brush.beginPath();
    brush.moveTo(...corner(index));
    brush.lineTo(...corner(index + 1));
    brush.strokeStyle = colour;
    brush.stroke();
  });
}

/** The nut and threaded collar that hold a switch to the face. */
export function paintBushing(scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(22, 22, scale);
  paintNut(brush);
  withShadow(brush, { x: 0.8, y: 1.6, blur: 1.8, colour: '#000000c0' }, () => fillDisc(brush, 0, 0, 9.2, '#25272a'));
  const rim = withStops(brush.createLinearGradient(-5, -7, 5, 7), [
    [0, '#ffffff'],
    [0.45, '#a4a8ac'],
    [0.75, '#5a5e62'],
    [1, '#aeb2b5'],
  ]);
  fillDisc(brush, 0, 0, 8.5, rim);
  const socket = outwards(brush, 1, 1.6, 8, [
    [0, '#34363a'],
    [1, '#050506'],
  ]);
  fillDisc(brush, 0, 0, 6.8, socket);
  return brush.canvas;
}

/** A bat handle as a row of balls that swell towards the tip. */
function shapeHandle(position: number): Ball[] {
  // Seen from a little above, a centred handle shows its length rather than being a bare dot.
  const tilt = position * THROW_RADIANS - 0.07 * (1 - Math.abs(position));
  return Array.from({ length: BALL_COUNT }, (_, index) => {
    const along = index / (BALL_COUNT - 1);
    return {
      y: -Math.sin(tilt) * HANDLE_LENGTH * along,
      z: Math.cos(tilt) * HANDLE_LENGTH * along,
      radius: ROOT_RADIUS + (TIP_RADIUS - ROOT_RADIUS) * along ** 1.2,
    };
  });
}

/** Each ball's shadow is softer the higher it stands above the face. */
function paintHandleShadow(brush: Brush, balls: Ball[]): void {
  for (const { y, z, radius } of balls.filter((_, index) => index % 5 === 0)) {
    const centreX = z * SHADOW_SLOPE.x;
    const centreY = y + z * SHADOW_SLOPE.y;
    const reach = radius + 1.5 + z * 0.09;
    const shade = outwards(brush, centreX, centreY, reach, [
      [0.35, '#00000019'],
      [1, '#00000000'],
    ]);
    fillDisc(brush, centreX, centreY, reach, shade);
  }
}

/** A handle and its shadow, centred on the pivot. `position` runs from -1 (down) to 1 (up). */
export function paintLever(position: number, scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(SPRITE_REACH.x, SPRITE_REACH.y, scale);
  const balls = shapeHandle(position);
  paintHandleShadow(brush, balls);
  const fineScale = scale * SUPERSAMPLING;
  const handle = paintChrome(balls, HANDLE_REACH.x, HANDLE_REACH.y, fineScale);
  const width = handle.width / fineScale;
  const height = handle.height / fineScale;
  withShadow(brush, { x: 0.2, y: 0.4, blur: 1.2, colour: '#000000c0' }, () =>
    brush.drawImage(handle, -width / 2, -height / 2, width, height),
  );
  return brush.canvas;
}

/** A lever on its bushing, as one picture. */
export function paintWholeSwitch(position: number, scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(SPRITE_REACH.x, SPRITE_REACH.y, scale);
  for (const part of [paintBushing(scale), paintLever(position, scale)]) {
    const width = part.width / scale;
    const height = part.height / scale;
    brush.drawImage(part, -width / 2, -height / 2, width, height);
  }
  return brush.canvas;
}
