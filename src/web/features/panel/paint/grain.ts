import { seededNoise } from '../../../../support/noise.ts';
import { type Box, type Brush, createBrush } from '../../../ui/brush.ts';

const TILE_SIZE = 192;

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
  const noise = seededNoise(8800);
  for (let at = 0; at < image.data.length; at += 4) {
    const level = noise();
    image.data.fill(level > 0 ? 255 : 0, at, at + 3);
    image.data[at + 3] = Math.abs(level) * (level > 0 ? 170 : 255);
  }
  brush.putImageData(image, 0, 0);
  return brush.canvas;
}

/** Roughens whatever is already painted inside `box`. */
export function addGrain(brush: Brush, box: Box, { width, height, strength }: Grain): void {
  noiseTile ??= paintNoiseTile();
  const pattern = brush.createPattern(noiseTile, 'repeat');
  if (!pattern) return;
  pattern.setTransform(new DOMMatrix().scale(width, height));
  brush.save();
  brush.globalCompositeOperation = 'source-atop';
  brush.globalAlpha = strength;
  brush.fillStyle = pattern;
  brush.fillRect(box.x, box.y, box.width, box.height);
  brush.restore();
}
