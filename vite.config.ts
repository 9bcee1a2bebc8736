import { defineConfig, type UserConfig } from 'vite';

const page: UserConfig = {
  // Relative addresses let the page be served from any sub-path.
  base: './',
  publicDir: false,
  worker: { format: 'es' },
  build: { outDir: 'dist/web', chunkSizeWarningLimit: 800 },
};

// Everything is bundled, so installing the command and library pulls in no other package.
const commandAndLibrary: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: { input: { toggle80: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'node' ? commandAndLibrary : page));
