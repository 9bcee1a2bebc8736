import { Container, Sprite } from 'pixi.js';
import type { Picture } from '../../../machine/picture.ts';
import { rasterOf, VDM_CELL } from '../../../video/picture-raster.ts';
import type { Raster } from '../../../video/raster.ts';
import { VDM_ROWS } from '../../../video/vdm-cells.ts';
import { type Box, type Brush, createBrush } from '../../ui/brush.ts';
import { type Scene, textureOf } from '../../ui/stage.ts';
import { paintCabinet, paintGlass, paintPilotLamp } from './cabinet.ts';
import { FlashGuard } from './flash-guard.ts';
import { layOutMonitor } from './layout.ts';
import { Tube } from './tube.ts';

const SCREENS = {
  dazzler: { lines: 192, phosphor: undefined },
  vdm: { lines: VDM_ROWS * VDM_CELL.height, phosphor: '#d9ecff' },
};
const WITH_TEXTURES = { children: true, texture: true, textureSource: true };

/** What is to be on the screen. It is the same object for as long as that is the same. */
export interface Showing {
  board: Picture['board'];
  picture?: Picture;
  blinkOn: boolean;
}

function painted({ x, y, width, height }: Box, paint: (brush: Brush) => void): Sprite {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const brush = createBrush(Math.ceil(width), Math.ceil(height));
  brush.translate(-left, -top);
  paint(brush);
  return new Sprite({ texture: textureOf(brush.canvas), x: left, y: top });
}

/** The set for one board, at one size. */
function buildSet(
  board: Picture['board'],
  width: number,
  height: number,
): { root: Container; show(raster?: Raster): void } {
  const layout = layOutMonitor(board, width, height);
  const { lines, phosphor } = SCREENS[board];
  const cabinet = painted({ x: 0, y: 0, width, height }, (brush) => {
    paintCabinet(brush, board, layout);
    paintPilotLamp(brush, layout, false);
  });
  const light = new Container();
  if (layout.controls) light.addChild(painted(layout.controls, (brush) => paintPilotLamp(brush, layout, true)));
  const glass = painted(layout.tube, (brush) => paintGlass(brush, layout, lines));
  let tube: Tube | undefined;
  return {
    root: new Container({ children: [cabinet, light, glass] }),
    show(raster) {
      light.visible = raster !== undefined;
      if (!raster) return;
      if (tube?.size.width !== raster.width) {
        tube?.root.destroy(WITH_TEXTURES);
        tube = new Tube(raster, layout.raster, phosphor);
        light.addChild(tube.root);
      }
      tube.show(raster);
    },
  };
}

export function buildMonitorScene(width: number, height: number, read: () => Showing): Scene {
  const root = new Container();
  const guard = new FlashGuard();
  let set: ReturnType<typeof buildSet> | undefined;
  let shown: Showing | undefined;
  return {
    root,
    update(_elapsedMs, reducedMotion) {
      const showing = read();
      if (showing === shown) return false;
      const raster = showing.picture && rasterOf(showing.picture, showing.blinkOn);
      if (reducedMotion && !guard.allows(raster, performance.now())) return true;
      if (!set || showing.board !== shown?.board) {
        set?.root.destroy(WITH_TEXTURES);
        set = buildSet(showing.board, width, height);
        root.addChild(set.root);
      }
      set.show(raster);
      shown = showing;
      return false;
    },
  };
}
