import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const FILES = readdirSync('tests/unit', { recursive: true })
  .filter((path) => path.endsWith('.test.js'))
  .map((path) => `tests/unit/${path.replaceAll('\\', '/')}`);

/** What replaces a module or a global, in a test file or through one of these rigs. */
const REPLACES =
  /vi\.(mock|doMock|hoisted|stubGlobal|stubEnv|resetModules)|globalThis|fake-indexeddb|(tablet|sitting|page|activity)-rig|roster-device/;

/** Starting the opal command, or R, takes too long for `npm test`. */
const STARTS_PROGRAMS = /support\/cli\.js|child_process/;

function projectOf(file) {
  const source = readFileSync(file, 'utf8');
  if (STARTS_PROGRAMS.test(source)) return 'programs';
  return REPLACES.test(source) ? 'isolated' : 'shared';
}

const project = (name) => ({
  extends: true,
  test: { name, isolate: name !== 'shared', include: FILES.filter((file) => projectOf(file) === name) },
});

export default defineConfig({
  test: {
    // Loading the source anew for every file took a quarter of the run, so most files share it.
    projects: ['shared', 'isolated', 'programs'].map(project),
    testTimeout: 60_000,
    // Vitest would leave a core free, which is half of a two-core machine.
    maxWorkers: availableParallelism(),
  },
});
