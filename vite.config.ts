import { basename } from 'node:path';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

// Left as const, the CPU's tables and masks are folded into its code by the engine.
const output = { topLevelVar: false };

const license = { fileName: 'licenses.md' };

/** The panel cannot be painted without these, and the browser would not learn of them until the script had run. */
const preloadPanelFonts: Plugin = {
  name: 'preload-panel-fonts',
  transformIndexHtml: (_html, { bundle = {} }) =>
    Object.keys(bundle)
      .filter((name) => /(arimo|michroma)-.*\.woff2$/.test(name))
      .map((name) => ({
        tag: 'link',
        attrs: { rel: 'preload', as: 'font', crossorigin: true, href: `./${name}` },
        injectTo: 'head',
      })),
};

/** Pixi registers these whether or not they are used, and they bring in its vector graphics, filters and file loader. */
const UNUSED_PIXI_EXTENSIONS = [
  'AlphaMask',
  'AlphaMaskPipe',
  'CanvasGraphicsAdaptor',
  'CanvasStencilMaskPipe',
  'spritesheetAsset',
  'VideoSource',
];

/** Our scenes are only sprites of painted canvases, so each of those gives way to an extension that plugs in nowhere. */
const spritesOnlyPixi: Plugin = {
  name: 'sprites-only-pixi',
  apply: 'build',
  load: {
    filter: { id: new RegExp(`/pixi\\.js/.*/(${UNUSED_PIXI_EXTENSIONS.join('|')})\\.mjs$`) },
    handler: (path) => `export const ${basename(path, '.mjs')} = { type: [] };`,
  },
};

const page: UserConfig = {
  // Relative addresses let the page be served from any sub-path.
  base: './',
  publicDir: 'assets/icons',
  worker: { format: 'es', rolldownOptions: { output } },
  build: {
    outDir: 'dist/web',
    // Sounds are fetched when they are first wanted, and must not ride in the first view's script.
    assetsInlineLimit: (path) => (path.endsWith('.wav') ? false : undefined),
    chunkSizeWarningLimit: 1100,
    license,
    rolldownOptions: {
      // index.html brings the panel's scene in early on purpose.
      checks: { ineffectiveDynamicImport: false },
    },
  },
  plugins: [
    preloadPanelFonts,
    spritesOnlyPixi,
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'toggle80',
        short_name: 'toggle80',
        description: 'An Altair 8800',
        theme_color: '#161514',
        background_color: '#1b1a19',
        icons: [{ src: 'toggle80.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2,wav,svg}'],
        // `?program=NAME` is the same page.
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
      },
    }),
  ],
};

function forNode(outDir: string, input: Record<string, string>, noExternal?: true): UserConfig {
  return {
    publicDir: false,
    ssr: { noExternal },
    build: { ssr: true, target: 'node20', outDir, license, rolldownOptions: { input, output } },
  };
}

const MODES: Record<string, UserConfig> = {
  // Everything is bundled, so installing the command and library pulls in no other package.
  node: forNode('dist/node', { toggle80: 'src/cli/main.ts', index: 'src/index.ts' }, true),
  // Bundling changes how fast the code runs, so the benchmarks are bundled as the product is.
  bench: forNode('node_modules/.cache/bench', { bench: 'test/bench/main.ts' }),
};

export default defineConfig(({ mode }) => MODES[mode] ?? page);
