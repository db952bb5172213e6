import { defineConfig } from 'vitest/config';

/** Tests of the built app run one at a time, and after the others. */
function builtAppTests(name: string, groupOrder: number, testTimeout: number) {
  const include = [`test/${name}/**/*.test.ts`];
  return {
    extends: true as const,
    test: { name, include, testTimeout, fileParallelism: false, sequence: { groupOrder } },
  };
}

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{window,install,wine}/**'],
        },
      },
      builtAppTests('window', 1, 180_000),
      builtAppTests('install', 2, 900_000),
      builtAppTests('wine', 3, 900_000),
    ],
  },
});
