import { Container, Sprite } from 'pixi.js';
import type { Raster } from '../../../video/raster.ts';
import { type Box, type Brush, createBrush } from '../../ui/brush.ts';
import { textureOf } from '../../ui/stage.ts';

/** How many blurred patches high the glow is, with a dark border for it to fade into. */
const GLOW_PATCHES = 56;
const GLOW_BORDER = 1;
const GLOW_ALPHA = 0.24;

function lightOf(brush: Brush, box: Box, alpha: number): Sprite {
  return new Sprite({ texture: textureOf(brush.canvas), ...box, alpha, blendMode: 'add' });
}

/** The light on the screen, for rasters of one size. */
export class Tube {
  readonly root = new Container();
  private readonly dots: Brush;
  private readonly enlarged: Brush;
  private readonly glow: Brush;
  private readonly lights: Sprite[];

  constructor(
    readonly size: Pick<Raster, 'width' | 'height'>,
    box: Box,
    private readonly phosphor?: string,
  ) {
    const { width, height } = size;
    this.dots = createBrush(width, height);
    // Enlarging by whole dots and then smoothing to fit keeps the dots both sharp and equal, at any size.
    this.enlarged = createBrush(width * Math.ceil(box.width / width), height * Math.ceil(box.height / height));
    this.enlarged.imageSmoothingEnabled = false;
    const patch = box.height / GLOW_PATCHES;
    this.glow = createBrush(Math.round(box.width / patch) + 2 * GLOW_BORDER, GLOW_PATCHES + 2 * GLOW_BORDER);
    this.glow.imageSmoothingQuality = 'medium';
    const spill = patch * GLOW_BORDER;
    const halo = { x: box.x - spill, y: box.y - spill, width: box.width + 2 * spill, height: box.height + 2 * spill };
    this.lights = [lightOf(this.glow, halo, GLOW_ALPHA), lightOf(this.enlarged, box, 1)];
    this.root.addChild(...this.lights);
  }

  show({ width, height, rgba }: Raster): void {
    const { dots, enlarged, glow, phosphor } = this;
    dots.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
    if (phosphor) {
      dots.globalCompositeOperation = 'multiply';
      dots.fillStyle = phosphor;
      dots.fillRect(0, 0, width, height);
    }
    const { width: across, height: down } = enlarged.canvas;
    enlarged.globalCompositeOperation = 'copy';
    enlarged.drawImage(dots.canvas, 0, 0, across, down);
    // A beam is slow to go out, which gives the upright strokes of text the weight of the level ones.
    if (phosphor && across > width) {
      enlarged.globalCompositeOperation = 'lighten';
      enlarged.drawImage(dots.canvas, 1, 0, across, down);
    }
    glow.drawImage(dots.canvas, GLOW_BORDER, GLOW_BORDER, glow.canvas.width - 2 * GLOW_BORDER, GLOW_PATCHES);
    for (const { texture } of this.lights) texture.source.update();
  }
}
