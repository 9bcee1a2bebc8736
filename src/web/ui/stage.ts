import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, CanvasSource, type Container, type Renderer, Texture, Ticker } from 'pixi.js';

/** A picture built for one size. Its coordinates are device pixels. */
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
const LONGEST_SIDE_PIXELS = 4096;

/** Wraps a painted canvas, bypassing Pixi's global cache so that nothing outlives its scene. */
export function textureOf(canvas: HTMLCanvasElement): Texture {
  return new Texture({ source: new CanvasSource({ resource: canvas }) });
}

/** WebGL emulated on the CPU is several times slower than the canvas renderer, and starves the simulation. */
function hasHardwareWebGl(): boolean {
  const gl = document.createElement('canvas').getContext('webgl', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  // Chromium reports no caveat when it has been told to use its emulator, so the name is checked too.
  const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|software/i.test(name);
}

async function createRenderer(kind: 'webgl' | 'canvas'): Promise<Renderer> {
  // Pixi's housekeeping would otherwise wake the page on every frame, for ever.
  Ticker.system.autoStart = false;
  Ticker.system.stop();
  const renderer = await autoDetectRenderer({
    preference: [kind],
    skipExtensionImports: true,
    backgroundAlpha: 0,
    antialias: false,
    depth: false,
    gcActive: false,
    powerPreference: 'low-power',
    width: 1,
    height: 1,
  });
  renderer.canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
  renderer.canvas.setAttribute('aria-hidden', 'true');
  return renderer;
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
 * Fills `host`, which must be positioned and sized by CSS, with a Pixi canvas that draws only on demand.
 * `buildScene` is called afresh whenever the size in device pixels or the renderer changes.
 */
export async function createStage(
  host: HTMLElement,
  buildScene: (width: number, height: number) => Scene,
): Promise<Stage> {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let renderer = await createRenderer(hasHardwareWebGl() ? 'webgl' : 'canvas').catch(() => createRenderer('canvas'));
  let scene: Scene | undefined;
  let frameRequested = false;
  let previousFrameAtMs: number | undefined;
  let resizeTimer: ReturnType<typeof setTimeout> | undefined;

  function draw(elapsedMs: number): boolean {
    if (!scene) return false;
    const moving = scene.update(elapsedMs, reducedMotion.matches);
    renderer.render(scene.root);
    if (moving) invalidate();
    return moving;
  }

  function invalidate(): void {
    if (frameRequested) return;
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

  function fit(): void {
    const { width, height } = measure(host);
    if (width === 0 || height === 0) return;
    if (scene && width === renderer.width && height === renderer.height) return;
    discardScene();
    renderer.resize(width, height);
    scene = buildScene(width, height);
    // Resizing clears the canvas, so waiting for the next frame would show a blank one.
    draw(NOMINAL_FRAME_MS);
  }

  // Painting is costly, so the old picture is stretched until the size stops changing.
  function fitSoon(): void {
    clearTimeout(resizeTimer);
    resizeTimer = setTimeout(fit, scene ? RESIZE_SETTLE_MS : 0);
  }

  // A browser need never give a lost context back, whereas the canvas renderer is always to be had.
  async function replaceLostRenderer(): Promise<void> {
    const replacement = await createRenderer('canvas');
    discardScene();
    renderer.canvas.remove();
    renderer.destroy();
    renderer = replacement;
    mount();
  }

  function mount(): void {
    renderer.canvas.addEventListener('webglcontextlost', replaceLostRenderer, { once: true });
    renderer.canvas.addEventListener('contextrestored', () => {
      discardScene();
      fit();
    });
    host.prepend(renderer.canvas);
    fit();
  }

  mount();
  new ResizeObserver(fitSoon).observe(host);
  watchPixelRatio(fitSoon);
  window.addEventListener('resize', fitSoon);
  return { invalidate };
}
