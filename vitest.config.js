import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const FILES = readdirSync('tests/unit', { recursive: true })
  .filter((path) => path.endsWith('.test.js'))
  .map((path) => `tests/unit/${path.replaceAll('\\', '/')}`);

/** What replaces a module or a global, in a test file or through one of these rigs. */
const REPLACES =
  /vi\.(mock|doMock|hoisted|stubGlobal|stubEnv|resetModules)|globalThis|fake-indexeddb|(tablet|sitting|page|activity)-rig|roster-device/;

const needsOwnModules = (file) => REPLACES.test(readFileSync(file, 'utf8'));
const project = (name, isolate) => ({
  extends: true,
  test: { name, isolate, include: FILES.filter((file) => needsOwnModules(file) === isolate) },
});

export default defineConfig({
  test: {
    // Loading the source anew for every file took a quarter of the run, so most files share it.
    projects: [project('shared', false), project('isolated', true)],
    testTimeout: 60_000,
    // Vitest would leave a core free, which is half of a two-core machine.
    maxWorkers: availableParallelism(),
  },
});
