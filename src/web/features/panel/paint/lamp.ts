import { type Brush, createCentredBrush, downwards, fillDisc, outwards, withShadow } from '../../../ui/brush.ts';

const DOME_RADIUS = 8.2;
const COLLAR_RADIUS = 9.8;
const BLOOM_RADIUS = 40;

/** The room's light reflected in the lens, which shows whether or not the lamp is lit. */
function paintGlint(brush: Brush): void {
  const sheen = outwards(brush, -2.4, -3.4, 4.4, [
    [0, '#ffffff70'],
    [1, '#ffffff00'],
  ]);
  fillDisc(brush, 0, 0, DOME_RADIUS, sheen);
  brush.beginPath();
  brush.ellipse(-2.7, -3.9, 1.8, 1, -0.6, 0, Math.PI * 2);
  brush.fillStyle = '#fff6f2d8';
  brush.fill();
}

export function paintDarkLamp(scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(20, 20, scale);
  const box = { x: 0, y: -COLLAR_RADIUS, width: 0, height: COLLAR_RADIUS * 2 };
  withShadow(brush, { x: 1.6, y: 3.4, blur: 4, colour: '#000000b0' }, () =>
    fillDisc(brush, 0, 0, COLLAR_RADIUS - 0.6, '#000'),
  );
  const collar = downwards(brush, box, [
    [0, '#303233'],
    [0.4, '#0d0d0e'],
    [1, '#19191a'],
  ]);
  fillDisc(brush, 0, 0, COLLAR_RADIUS, collar);
  const lens = outwards(brush, -0.6, -0.8, DOME_RADIUS + 0.8, [
    [0, '#4a1212'],
    [0.65, '#420f10'],
    [1, '#1e0506'],
  ]);
  fillDisc(brush, 0, 0, DOME_RADIUS, lens);
  // Light that enters at the top of a dome gathers again at the bottom.
  const caustic = outwards(brush, 2.4, 4.6, 4.8, [
    [0, '#a0282080'],
    [1, '#a0282000'],
  ]);
  fillDisc(brush, 0, 0, DOME_RADIUS - 0.5, caustic);
  paintGlint(brush);
  return brush.canvas;
}

export function paintLitDome(scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(10, 10, scale);
  const lens = outwards(brush, 0, 0.2, DOME_RADIUS, [
    [0, '#ff5a34'],
    [0.45, '#ff2a1a'],
    [0.8, '#f5180f'],
    [1, '#b80a08'],
  ]);
  fillDisc(brush, 0, 0, DOME_RADIUS, lens);
  paintGlint(brush);
  return brush.canvas;
}

export function paintHotCore(scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(12, 12, scale);
  const core = outwards(brush, 0, 0.3, 11, [
    [0, '#fff3d6'],
    [0.16, '#ffd09af0'],
    [0.36, '#ff7a44b8'],
    [0.66, '#ff38206a'],
    [1, '#ff2a1a00'],
  ]);
  fillDisc(brush, 0, 0, 12, core);
  return brush.canvas;
}

export function paintBloom(scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(BLOOM_RADIUS, BLOOM_RADIUS, scale);
  const bloom = outwards(brush, 0, 0, BLOOM_RADIUS, [
    [0.18, '#ff2412c8'],
    [0.26, '#ff241278'],
    [0.36, '#ff241242'],
    [0.5, '#ff241220'],
    [0.72, '#ff24120a'],
    [1, '#ff241200'],
  ]);
  fillDisc(brush, 0, 0, BLOOM_RADIUS, bloom);
  return brush.canvas;
}
