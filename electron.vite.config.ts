import { resolve } from 'node:path';
import { defineConfig } from 'electron-vite';

const alias = {
  '@domain': resolve('src/domain'),
  '@main': resolve('src/main'),
  '@renderer': resolve('src/renderer'),
};

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node20',
      rolldownOptions: {
        input: {
          cli: 'src/cli/main.ts',
          worker: 'src/main/jobs/worker.ts',
        },
        preserveEntrySignatures: 'exports-only',
      },
    },
  },
});
