import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { slimPhaser } from '../../scripts/slim-phaser.ts';
import { slimRoslib } from '../../scripts/slim-roslib.ts';

/** Builds the installed library as if a new version had made these changes to its source. */
function buildChanged(library, plugin, changes) {
  const newVersion = {
    name: 'new-version',
    enforce: 'pre',
    transform: (code) => changes.reduce((text, [from, to]) => text.replaceAll(from, to), code),
  };
  return build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    plugins: [newVersion, plugin],
    build: { write: false, minify: false, rolldownOptions: { input: library } },
  });
}

test('the build fails, naming just the patches that no longer match Phaser', async () => {
  const building = buildChanged('phaser', slimPhaser(), [
    ["require('./Video')", '{}'],
    ["require('./FillRect')", 'require("./FillRect")'],
    ['Features.webGL = testWebGL();', 'Features.webGL = !!testWebGL();'],
  ]);
  await expect(building).rejects.toThrow(
    'These patches no longer match Phaser: device/Video, FillRect, Features.webGL = testWebGL();.',
  );
}, 60_000);

test('the build fails, naming just the patches that no longer match roslib', async () => {
  const building = buildChanged('roslib', slimRoslib(), [
    ['from "bson"', 'from "cbor2"'],
    [/^var (?=\w+ = \w+\(\);$)/gm, 'const '],
  ]);
  await expect(building).rejects.toThrow('These patches no longer match roslib: bson, the XML parser.');
}, 60_000);

test('Phaser is pinned to one version', () => {
  expect(JSON.parse(readFileSync('package.json', 'utf8')).devDependencies.phaser).toMatch(/^\d+\.\d+\.\d+$/);
});
