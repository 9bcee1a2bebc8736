// Pixi's two renderers. The canvas one starts at once; even asking about WebGL holds the page up while a GPU wakes.
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, DOMAdapter, getMaxFragmentPrecision, type ICanvas, type Renderer, Ticker } from 'pixi.js';

/** Pixi keeps the one shader that it made for the canvas renderer, and that has room for this many. */
const TEXTURES_PER_BATCH = 16;

/** The canvas renderer would open a WebGL context just to ask this. Pixi keeps the first answer, and sprites need none. */
function skipPrecisionTest(): void {
  const adapter = DOMAdapter.get();
  DOMAdapter.set({ ...adapter, createCanvas: () => ({ getContext: () => null }) as unknown as ICanvas });
  getMaxFragmentPrecision();
  DOMAdapter.set(adapter);
}

async function start(renderer: Renderer): Promise<Renderer> {
  // Pixi's housekeeping would otherwise wake the page on every frame, for ever.
  Ticker.system.autoStart = false;
  Ticker.system.stop();
  await renderer.init({
    skipExtensionImports: true,
    backgroundAlpha: 0,
    antialias: false,
    depth: false,
    gcActive: false,
    powerPreference: 'low-power',
    width: 1,
    height: 1,
  });
  renderer.limits.maxBatchableTextures = TEXTURES_PER_BATCH;
  renderer.canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
  renderer.canvas.setAttribute('aria-hidden', 'true');
  return renderer;
}

export function createCanvasRenderer(): Promise<Renderer> {
  skipPrecisionTest();
  return start(new CanvasRenderer());
}

/** WebGL emulated on the CPU is several times slower than the canvas renderer, and starves the simulation. */
function hasHardwareWebGl(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  // Chromium reports no caveat when it has been told to use its emulator, so the name is checked too.
  const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|software/i.test(name);
}

let hasGpu: boolean | undefined;

/** Nothing, unless there is a real GPU and it works. */
export async function createGpuRenderer(): Promise<Renderer | undefined> {
  hasGpu ??= hasHardwareWebGl();
  if (!hasGpu) return undefined;
  return import('./webgl-renderer.ts').then(({ WebGLRenderer }) => start(new WebGLRenderer())).catch(() => undefined);
}
