import { PNG } from 'pngjs';
import type { Raster } from '../../video/raster.ts';
import { element, HEIGHT, picture, WIDTH } from './svg.ts';

/** In dots. Where it reaches past the raster, the nearest dot goes on. */
interface Window {
  left: number;
  top: number;
  width: number;
  height: number;
}

const within = (value: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(value)));

/** A part of a video board's picture, stretched to fill the card. */
export function drawRaster(raster: Raster, { left, top, width, height }: Window): string {
  // Browsers blur an image as they enlarge it, so large dots are enlarged here.
  const scale = Math.ceil(WIDTH / width);
  const png = new PNG({ width: width * scale, height: height * scale });
  for (let y = 0; y < png.height; y++) {
    for (let x = 0; x < png.width; x++) {
      const dot = within(top + y / scale, raster.height) * raster.width + within(left + x / scale, raster.width);
      png.data.set(raster.rgba.subarray(4 * dot, 4 * dot + 4), 4 * (y * png.width + x));
    }
  }
  const bytes = PNG.sync.write(png, { colorType: 2, filterType: 0, deflateStrategy: 0 });
  const href = `data:image/png;base64,${bytes.toString('base64')}`;
  return picture('#000', element('image', { width: WIDTH, height: HEIGHT, preserveAspectRatio: 'none', href }));
}
