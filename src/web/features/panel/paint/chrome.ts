import { createCentredBrush } from '../../../ui/brush.ts';

/** In panel units, with y downwards and z towards the viewer. */
export interface Ball {
  y: number;
  z: number;
  radius: number;
}

function smoothStep(from: number, to: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** How bright the room is in a direction: a lamp high on the left, a window on the right, and a dark desk. */
function roomLight(x: number, y: number, z: number): number {
  const inFront = smoothStep(-0.9, -0.2, z);
  const ceiling = 0.42 * smoothStep(-0.2, 0.35, -y + 0.15 * z);
  const lamp = 0.85 * smoothStep(0.62, 0.9, -0.62 * x - 0.55 * y + 0.56 * z);
  const leftWall = 0.66 * smoothStep(0.2, 0.7, -x);
  const window = 0.5 * smoothStep(0.72, 0.92, 0.92 * x + 0.1 * y + 0.2 * z);
  const desk = 0.46 * smoothStep(0.35, 0.9, y);
  return 0.24 + inFront * (ceiling + lamp + leftWall + window + desk - 0.09);
}

/** The light that a surface with this normal, of any length, sends to the viewer. */
function reflectedLight(x: number, y: number, z: number): number {
  // A true mirror would show only the dark face along the shaft, so the normal is turned towards the room.
  const turnedY = y * 0.42;
  const bend = (2 * z) / (x * x + turnedY * turnedY + z * z);
  return roomLight(bend * x, bend * turnedY, bend * z - 1);
}

/** Which ball is nearest the viewer at a point, and how near. */
function surfaceAt(balls: Ball[], x: number, y: number): { ball: Ball; depth: number } | undefined {
  let nearest: Ball | undefined;
  let depth = Number.NEGATIVE_INFINITY;
  // From the tip, which hides most of what is behind it.
  for (let index = balls.length - 1; index >= 0 && balls[index].z + balls[index].radius > depth; index--) {
    const ball = balls[index];
    const riseSquared = ball.radius * ball.radius - x * x - (y - ball.y) * (y - ball.y);
    if (riseSquared <= 0 || ball.z + Math.sqrt(riseSquared) <= depth) continue;
    depth = ball.z + Math.sqrt(riseSquared);
    nearest = ball;
  }
  return nearest && { ball: nearest, depth };
}

/** Mirrors the room in the solid swept out by `balls`, which stand on x = 0, each nearer and larger than the last. */
export function paintChrome(balls: Ball[], reachX: number, reachY: number, scale: number): HTMLCanvasElement {
  const brush = createCentredBrush(reachX, reachY, scale);
  const { width, height } = brush.canvas;
  const image = brush.createImageData(width, height);
  const { data } = image;
  const shade = (pixel: number, light: number): void => {
    data[pixel * 4] = light * 243;
    data[pixel * 4 + 1] = light * 247;
    data[pixel * 4 + 2] = light * 252;
    data[pixel * 4 + 3] = 255;
  };
  for (let row = 0; row < height; row++) {
    const y = (row + 0.5 - height / 2) / scale;
    const inRow = balls.filter((ball) => Math.abs(y - ball.y) < ball.radius);
    const centre = row * width + width / 2;
    // The shape is the same on both sides, though the light is not.
    for (let offset = 0; offset < width / 2; offset++) {
      const x = (offset + 0.5) / scale;
      const surface = surfaceAt(inRow, x, y);
      if (!surface) break;
      const { ball, depth } = surface;
      // Less of the room reaches the root of the handle, down inside its bushing.
      const exposure = 0.5 + 0.5 * smoothStep(2, 20, depth);
      shade(centre + offset, exposure * reflectedLight(x, y - ball.y, depth - ball.z));
      shade(centre - offset - 1, exposure * reflectedLight(-x, y - ball.y, depth - ball.z));
    }
  }
  brush.putImageData(image, 0, 0);
  return brush.canvas;
}
