import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const alias = {
  '@domain': resolve('src/domain'),
  '@main': resolve('src/main'),
  '@renderer': resolve('src/renderer'),
};

// One of PDFKit's dependencies reads a table from its own folder, which a bundle does not have.
// So the variant with the table inline is taken.
const pdfAlias = {
  '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js'),
};

// Only exceljs's streaming reader uses this, and it brings `buffers`, which has no licence.
const leftOut = { unzipper: resolve('scripts/support/left-out.cjs') };

/** The notices of the libraries and fonts that are bundled. */
const license = { fileName: 'LICENSES.md' };

/** A report on the build's own speed is noise to someone who only started the app. */
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    resolve: { alias: { ...alias, ...pdfAlias, ...leftOut } },
    build: {
      target: 'node20',
      license,
      // Less text to read shortens every start of the command line and of a worker.
      minify: true,
      rolldownOptions: {
        input: {
          cli: 'src/cli/main.ts',
          desktop: 'src/main/desktop/main.ts',
          worker: 'src/main/worker/main.ts',
          // For the scripts, which compile SQLite before a window or a test needs it.
          'native-binding': 'src/main/book/native-binding.ts',
        },
        checks,
        preserveEntrySignatures: 'exports-only',
        // Chunks lie beside the entries, so that `main/resources.ts` knows where it is.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    // A sandboxed preload cannot be an ES module.
    build: { target: 'node20', rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome130',
      license,
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks },
    },
  },
});
