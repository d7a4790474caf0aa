import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/files.js';

/** The files that no longer compile, in a copy of the source with some edits. */
function brokenBy(edits) {
  const config = { extends: resolve('tsconfig.json'), include: ['src'] };
  const copy = tempFolder({ 'tsconfig.json': JSON.stringify(config) });
  cpSync('src', join(copy, 'src'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  for (const [path, before, after] of edits)
    writeFileSync(join(copy, path), readFileSync(path, 'utf8').replace(before, after));
  const { stdout } = spawnSync('npx --no-install tsc --pretty false', { cwd: copy, shell: true, encoding: 'utf8' });
  return [...new Set(stdout.match(/^src\/[^(]+/gm))].sort();
}

test('a new command or question kind does not compile until every place handles it', () => {
  const broken = brokenBy([
    ['src/core/messages/constants.ts', 'RESET: 0,', 'RESET: 0, SPIN: 99,'],
    ['src/platform/content/questions/question-kinds.ts', "'order'", "'order', 'counting'"],
  ]);
  expect(broken).toEqual([
    'src/apps/console/live/command-panel.tsx',
    'src/core/messages/command-schemas.ts',
    'src/core/stage/commands.ts',
    'src/platform/content/questions/question-kinds.ts',
    'src/platform/play/command-roles.ts',
  ]);
});
