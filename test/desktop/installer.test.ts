import { expect, it } from 'vitest';
import config from '../../electron-builder.config.js';

it("lets Windows' installer ask whom to install for, so that it needs no administrator", () => {
  expect(config.nsis).toMatchObject({ oneClick: false, perMachine: false });
});
