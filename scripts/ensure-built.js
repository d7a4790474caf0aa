// Installs and builds whatever is missing or out of date, so that `npm start` works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const STAMP = 'dist/built-from';
const INPUTS = [
  'src',
  'public',
  'index.html',
  'console.html',
  'studio.html',
  'scripts',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
].filter((path) => existsSync(path));

function run(commandLine) {
  const { status } = spawnSync(commandLine, { stdio: 'inherit', shell: true });
  if (status === 0) return;
  console.error(`"${commandLine}" failed, so Opal Tablet could not be built.`);
  process.exit(status ?? 1);
}

function isInstalled() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = packages[`node_modules/${name}`].version;
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === wanted;
  });
}

function digest(path, hash) {
  if (!statSync(path).isDirectory()) return hash.update(path).update(readFileSync(path));
  for (const name of readdirSync(path).sort()) digest(join(path, name), hash);
  return hash;
}

// npm runs `prepare` after an install, when another must not start, but also before a pack, with none.
const isInstalling = process.argv.includes('--installed') && process.env.npm_command !== 'pack';
if (!isInstalling && !isInstalled()) run('npm ci --include=dev --ignore-scripts');

const sources = INPUTS.reduce((hash, path) => digest(path, hash), createHash('sha256')).digest('hex');

if (process.argv.includes('--force') || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  console.error('Building Opal Tablet…');
  rmSync('dist', { recursive: true, force: true });
  process.env.OPAL_BUILD = sources.slice(0, 8);
  run('npx --no-install vite build --logLevel warn');
  run('npx --no-install tsc -p tsconfig.lib.json');
  run('node scripts/bundle-commands.js');
  writeFileSync(STAMP, sources);
}
