#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = (file) => new URL(`../out/main/${file}`, import.meta.url);

// Only a checkout can lack the build, and it has the scripts that make one.
if (!existsSync(built('cli.js'))) {
  const { build } = await import('../scripts/support/project.js');
  build();
}

const { main } = await import(built('cli.js'));
process.exitCode = await main(process.argv, built('worker.js'));
