// better-sqlite3's own binaries crash a runtime whose Node-API is older than 10, as Node 20's is.
// There it is compiled once instead, and kept in the user's cache.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Refusal } from '@domain/basics/refusal';

const OLDEST_NODE_API = 10;
const SOURCES = ['package.json', 'binding.gyp', 'deps', 'lib', 'src'];

const manifestPath = createRequire(import.meta.url).resolve('better-sqlite3/package.json');

function copySources(folder: string): void {
  const addonApi = dirname(createRequire(manifestPath).resolve('node-addon-api'));
  fs.cpSync(addonApi, join(folder, 'node_modules', 'node-addon-api'), { recursive: true });
  for (const name of SOURCES) {
    fs.cpSync(join(dirname(manifestPath), name), join(folder, name), { recursive: true });
  }
  // What version 10 added is there in the older runtimes too, marked as experimental.
  const recipe = join(folder, 'binding.gyp');
  const text = fs.readFileSync(recipe, 'utf8');
  fs.writeFileSync(recipe, text.replace(`NAPI_VERSION=${OLDEST_NODE_API}`, 'NAPI_EXPERIMENTAL'));
}

function compile(target: string): void {
  process.stderr.write('Compiling SQLite for this computer. It takes about two minutes, once.\n');
  const folder = fs.mkdtempSync(join(tmpdir(), 'perilbook-sqlite-'));
  try {
    copySources(folder);
    const env = { ...process.env, JOBS: 'max' };
    const build = spawnSync('npm run build-release', { cwd: folder, env, shell: true });
    if (build.status !== 0) throw cannotCompile(String(build.stderr));
    // Renamed into place, so that another process never loads half a file.
    fs.mkdirSync(dirname(target), { recursive: true });
    const partial = `${target}.${process.pid}`;
    fs.copyFileSync(join(folder, 'build', 'Release', 'better_sqlite3.node'), partial);
    fs.renameSync(partial, target);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function cannotCompile(output: string): Refusal {
  const log = join(tmpdir(), `perilbook-sqlite-${process.pid}.log`);
  fs.writeFileSync(log, output);
  return new Refusal({
    cause: `SQLite could not be compiled for Node ${process.versions.node} (see ${log}).`,
    remedy:
      'Use Node 22.14 or later, which needs no compiling, or install Python, make and a C++ ' +
      'compiler (on Debian: sudo apt-get install python3 make g++).',
  });
}

/** The binary for older runtimes, compiled now if this is its first use. */
export function compiledBinding(): string {
  const { version } = JSON.parse(fs.readFileSync(manifestPath, 'utf8')) as { version: string };
  const name = `better_sqlite3-${version}-${process.platform}-${process.arch}.node`;
  const packaged = process.resourcesPath && join(process.resourcesPath, name);
  if (packaged && fs.existsSync(packaged)) return packaged;

  const cached = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'perilbook', name);
  if (!fs.existsSync(cached)) compile(cached);
  return cached;
}

/** The binary that this runtime needs, or undefined if better-sqlite3's own will do. */
export function nativeBinding(): string | undefined {
  return Number(process.versions.napi) >= OLDEST_NODE_API ? undefined : compiledBinding();
}
