import { Container, Sprite, type Texture } from 'pixi.js';
import { createStage, type Scene, type Stage, textureOf } from '../../ui/stage.ts';
import { LAMPS, LEVERS, PANEL, type Point } from './layout.ts';
import type { LampGlows, Lever } from './motion.ts';
import { paintBackdrop } from './paint/backdrop.ts';
import { awaitPanelFonts } from './paint/fonts.ts';
import { paintBloom, paintHotCore, paintLitDome } from './paint/lamp.ts';
import { paintLever } from './paint/switch.ts';

const POSES_PER_THROW = 4;

function buildScene(width: number, height: number, lamps: LampGlows, levers: readonly Lever[]): Scene {
  const scale = width / PANEL.width;
  const root = new Container();
  root.addChild(new Sprite(textureOf(paintBackdrop(width, height))));

  // Parts sit on whole device pixels, exactly as the backdrop has them, so no texture is ever resampled.
  const spritesAt = (places: readonly Point[], texture: Texture): Sprite[] =>
    places.map(({ x, y }) =>
      root.addChild(new Sprite({ texture, anchor: 0.5, x: Math.round(x * scale), y: Math.round(y * scale) })),
    );

  const poses = new Map<number, Texture>();
  const poseAt = (position: number): Texture => {
    const step = Math.round(position * POSES_PER_THROW);
    const pose = poses.get(step) ?? textureOf(paintLever(step / POSES_PER_THROW, scale));
    poses.set(step, pose);
    return pose;
  };

  const blooms = spritesAt(LAMPS, textureOf(paintBloom(scale)));
  const domes = spritesAt(LAMPS, textureOf(paintLitDome(scale)));
  const cores = spritesAt(LAMPS, textureOf(paintHotCore(scale)));
  const handles = spritesAt(LEVERS, poseAt(0));

  return {
    root,
    update(elapsedMs, reducedMotion) {
      let moving = lamps.advance(elapsedMs, reducedMotion);
      // The dome reddens first; bloom and the white-hot centre come in only as a lamp nears full brightness.
      lamps.glows.forEach((glow, lamp) => {
        domes[lamp].alpha = glow;
        blooms[lamp].alpha = glow ** 2;
        cores[lamp].alpha = glow ** 3;
      });
      levers.forEach((lever, index) => {
        moving = lever.advance(elapsedMs, reducedMotion) || moving;
        handles[index].texture = poseAt(lever.position);
      });
      return moving;
    },
    destroy() {
      const onShow = new Set(handles.map((handle) => handle.texture));
      for (const pose of poses.values()) if (!onShow.has(pose)) pose.destroy(true);
    },
  };
}

export async function drawPanel(host: HTMLElement, lamps: LampGlows, levers: readonly Lever[]): Promise<Stage> {
  await awaitPanelFonts();
  return createStage(host, (width, height) => buildScene(width, height, lamps, levers));
}
