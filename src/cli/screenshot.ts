import { extensionOf } from '../formats/recognise.ts';
import type { Picture } from '../machine/picture.ts';
import { asciiBytes } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { rasterOf } from '../video/picture-raster.ts';
import { vdmText } from '../video/vdm-cells.ts';

export function readScreenshotName(path: string): string {
  if (!['png', 'txt'].includes(extensionOf(path)))
    throw new InputError("its name should end in .png, or in .txt for the VDM-1's text");
  return path;
}

/** Gives what makes the file's contents. The PNG writer is fetched only now, since most runs have no use for it. */
export async function screenshotMaker(path: string): Promise<(picture: Picture | undefined) => Uint8Array> {
  const { PNG } = (await import('pngjs')).default;
  return (picture) => {
    if (!picture) throw new InputError(`${path}: not written, because no video board was on when the run ended`);
    if (extensionOf(path) === 'png') {
      const { width, height, rgba } = rasterOf(picture);
      return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(rgba) }));
    }
    if (picture.board !== 'vdm') throw new InputError(`${path}: not written, because a Dazzler has no text; use .png`);
    return asciiBytes(`${vdmText(picture).join('\n')}\n`);
  };
}
