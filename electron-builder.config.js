import { rmSync } from 'node:fs';
import { join } from 'node:path';

export default {
  appId: 'org.perilbook.app',
  icon: 'resources/icon.png',
  files: ['out', 'resources', '!**/*.map', '!node_modules/better-sqlite3/{deps,src}'],
  asarUnpack: ['**/*.node'],
  // better-sqlite3 ships Node-API binaries, which need no rebuilding for Electron.
  npmRebuild: false,
  fileAssociations: [
    {
      ext: 'perilbook',
      name: 'Perilbook book',
      mimeType: 'application/x-perilbook',
      role: 'Editor',
    },
  ],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature, without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  // The fallback Electron brings a loader for checkouts, which has no place in a package.
  afterExtract: ({ appOutDir }) =>
    rmSync(join(appOutDir, 'resources', 'app'), { recursive: true, force: true }),

  win: { target: 'nsis' },
  // It offers to install for one user, which needs no administrator, or else for all.
  nsis: { oneClick: false, perMachine: false, allowToChangeInstallationDirectory: true },
  mac: { target: 'dmg', category: 'public.app-category.finance' },
  linux: { target: 'AppImage', category: 'Office;Finance' },
};
