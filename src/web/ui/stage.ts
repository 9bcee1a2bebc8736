import { CanvasSource, type Container, type Renderer, Texture } from 'pixi.js';
import { createCanvasRenderer, createGpuRenderer } from './renderers.ts';

/** A picture built for one size, in device pixels, and of sprites alone: vite.config.ts leaves out masks and Graphics. */
export interface Scene {
  /** Destroyed by the stage, along with its children and their textures. */
  root: Container;
  /** Brings the picture up to date, and returns whether it is still moving. */
  update(elapsedMs: number, reducedMotion: boolean): boolean;
  /** Frees any textures that are not on show under `root`. */
  destroy?(): void;
}

export interface Stage {
  /** Asks for a frame. Frames go on until the scene says that it has settled. */
  invalidate(): void;
}

const NOMINAL_FRAME_MS = 16;
const RESIZE_SETTLE_MS = 100;
/** By now the page has started, and can spare a moment to look for a GPU. */
const GPU_AFTER_MS = 2000;
const LONGEST_SIDE_PIXELS = 4096;

/** Wraps a painted canvas, bypassing Pixi's global cache so that nothing outlives its scene. */
export function textureOf(canvas: HTMLCanvasElement): Texture {
  return new Texture({ source: new CanvasSource({ resource: canvas }) });
}

function watchPixelRatio(onChange: () => void): void {
  const changed = (): void => {
    onChange();
    watchPixelRatio(onChange);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
}

/** The device pixels that `host` covers, with its edges snapped as the browser snaps them. */
function measure(host: HTMLElement): { width: number; height: number } {
  const { left, right, top, bottom, width, height } = host.getBoundingClientRect();
  const ratio = Math.min(devicePixelRatio, LONGEST_SIDE_PIXELS / Math.max(width, height));
  const span = (from: number, to: number): number => Math.round(to * ratio) - Math.round(from * ratio);
  return { width: span(left, right), height: span(top, bottom) };
}

/**
 * Fills `host`, which must be positioned and sized by CSS, with a Pixi canvas that draws only on demand, and not
 * while it is hidden.
 * `buildScene` is called afresh whenever the size in device pixels or the renderer changes.
 */
export async function createStage(
  host: HTMLElement,
  buildScene: (width: number, height: number) => Scene,
): Promise<Stage> {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let renderer = await createCanvasRenderer();
  let scene: Scene | undefined;
  let hidden = false;
  let frameRequested = false;
  let previousFrameAtMs: number | undefined;
  let resizeTimer: ReturnType<typeof setTimeout> | undefined;

  function draw(elapsedMs: number, instant = reducedMotion.matches): boolean {
    if (!scene || hidden) return false;
    const moving = scene.update(elapsedMs, instant);
    renderer.render(scene.root);
    if (moving) invalidate();
    return moving;
  }

  function invalidate(): void {
    if (frameRequested || hidden) return;
    frameRequested = true;
    requestAnimationFrame((nowMs) => {
      frameRequested = false;
      const moving = draw(previousFrameAtMs === undefined ? NOMINAL_FRAME_MS : nowMs - previousFrameAtMs);
      previousFrameAtMs = moving ? nowMs : undefined;
    });
  }

  function discardScene(): void {
    scene?.destroy?.();
    scene?.root.destroy({ children: true, texture: true, textureSource: true });
    scene = undefined;
  }

  /** Returns whether it had to paint. */
  function fit(): boolean {
    const { width, height } = measure(host);
    const wasHidden = hidden;
    hidden = width === 0 || height === 0;
    const stale = !hidden && !(scene && width === renderer.width && height === renderer.height);
    if (stale) {
      discardScene();
      renderer.resize(width, height);
      scene = buildScene(width, height);
    }
    // Resizing clears the canvas, so waiting for the next frame would show a blank one.
    if (stale || wasHidden) draw(NOMINAL_FRAME_MS, wasHidden || reducedMotion.matches);
    return stale;
  }

  // One change of size is painted at once. While more keep coming, the old picture is stretched.
  function fitSoon(): void {
    const changing = resizeTimer !== undefined && !hidden && host.offsetWidth > 0;
    if (!changing && !fit()) return;
    clearTimeout(resizeTimer);
    resizeTimer = setTimeout(() => {
      resizeTimer = undefined;
      fit();
    }, RESIZE_SETTLE_MS);
  }

  function adopt(replacement: Renderer | undefined): void {
    if (!replacement) return;
    discardScene();
    renderer.canvas.remove();
    renderer.destroy();
    renderer = replacement;
    mount();
  }

  function mount(): void {
    // A browser need never give a lost context back, whereas the canvas renderer is always to be had.
    renderer.canvas.addEventListener('webglcontextlost', async () => adopt(await createCanvasRenderer()), {
      once: true,
    });
    renderer.canvas.addEventListener('contextrestored', () => {
      discardScene();
      fit();
    });
    host.prepend(renderer.canvas);
    fit();
  }

  mount();
  setTimeout(async () => adopt(await createGpuRenderer()), GPU_AFTER_MS);
  new ResizeObserver(fitSoon).observe(host);
  watchPixelRatio(fitSoon);
  window.addEventListener('resize', fitSoon);
  return { invalidate };
}
