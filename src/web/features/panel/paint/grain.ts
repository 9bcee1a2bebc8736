import { seededNoise } from '../../../../support/noise.ts';
import { type Box, type Brush, createBrush, inset, scaleOf } from '../../../ui/brush.ts';

const TILE_SIZE = 192;
/** In panel units: too large for the eye to see it repeat. */
const PATCH: Box = { x: 0, y: 0, width: 232, height: 232 };

export interface Grain {
  /** The size of one speck, in panel units. A long, thin one looks brushed. */
  width: number;
  height: number;
  strength: number;
}

let noiseTile: HTMLCanvasElement | undefined;

/** Black and white specks, the same on every visit. */
function paintNoiseTile(): HTMLCanvasElement {
  const brush = createBrush(TILE_SIZE, TILE_SIZE);
  const image = brush.createImageData(TILE_SIZE, TILE_SIZE);
  const { data } = image;
  const noise = seededNoise(8800);
  for (let at = 0; at < data.length; at += 4) {
    const level = noise();
    if (level > 0) data[at] = data[at + 1] = data[at + 2] = 255;
    data[at + 3] = Math.abs(level) * (level > 0 ? 170 : 255);
  }
  brush.putImageData(image, 0, 0);
  return brush.canvas;
}

function fillWithGrain(brush: Brush, box: Box, { width, height, strength }: Grain): void {
  noiseTile ??= paintNoiseTile();
  const pattern = brush.createPattern(noiseTile, 'repeat');
  if (!pattern) return;
  pattern.setTransform(new DOMMatrix().scale(width, height));
  brush.globalAlpha = strength;
  brush.fillStyle = pattern;
  brush.fillRect(box.x, box.y, box.width, box.height);
}

/** Roughens whatever is already painted inside `box`. */
export function addGrain(brush: Brush, box: Box, grain: Grain): void {
  brush.save();
  brush.globalCompositeOperation = 'source-atop';
  fillWithGrain(brush, box, grain);
  brush.restore();
}

/** For a large, opaque `box` that the brush is clipped to. Scaling specks is slow, so one patch is scaled and copied. */
export function addWideGrain(brush: Brush, box: Box, grains: Grain[]): void {
  const scale = scaleOf(brush);
  const side = Math.ceil(PATCH.width * scale);
  const patch = createBrush(side, side);
  patch.scale(scale, scale);
  for (const grain of grains) fillWithGrain(patch, inset(PATCH, -1 / scale), grain);
  brush.save();
  brush.resetTransform();
  for (let y = Math.floor(box.y * scale); y < (box.y + box.height) * scale; y += side) {
    for (let x = Math.floor(box.x * scale); x < (box.x + box.width) * scale; x += side)
      brush.drawImage(patch.canvas, x, y);
  }
  brush.restore();
}
