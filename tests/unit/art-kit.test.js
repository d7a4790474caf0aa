import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGame } from '../../src/activities/stories/game/game.ts';
import { CAST, drawScene, portrait, readScenes, UNSEEN_CAST } from '../../src/art-kit/index.ts';
import { BUILDS } from '../../src/art-kit/people/appearance.ts';
import { solveArm } from '../../src/art-kit/people/arms.ts';
import { FEELINGS } from '../../src/art-kit/people/expressions.ts';
import { PLACE_GROUPS } from '../../src/art-kit/places/index.ts';
import { PROP_GROUPS } from '../../src/art-kit/props/index.ts';
import { stemOf } from '../../src/core/messages/names.ts';
import { facePicture, shownFace, UNSEEN_PEOPLE, variantIn } from '../../src/formats/files/face-names.ts';
import { describeProblem, Problems } from '../../src/formats/problems.ts';
import { checkContent } from '../../src/platform/check/check.ts';
import { withDrawings } from '../../src/platform/content/drawings/drawn-files.ts';
import { EMOTIONS } from '../../src/platform/content/questions/emotions.ts';
import { allBundledContent, contentOf } from '../support/content-rig.js';
import { layerOf } from '../support/node-rig.js';

const EXAMPLE = /```json(.*?)```/s.exec(readFileSync('docs/kit.md', 'utf8'))[1];
const textOf = async (file) => new TextDecoder().decode(await file.read());
const own = async (files) => contentOf(await withDrawings(layerOf(files)));

test('the kit has every emotion and unseen look, and no name twice', () => {
  expect(FEELINGS.toSorted()).toEqual([...EMOTIONS, 'neutral'].sort());
  expect(Object.keys(UNSEEN_CAST)).toEqual(UNSEEN_PEOPLE);
  for (const groups of [PLACE_GROUPS, PROP_GROUPS]) {
    const names = Object.values(groups).flatMap(Object.keys);
    expect(names).toEqual([...new Set(names)]);
  }
});

test('bones keep their lengths wherever the hand is sent', () => {
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const coordinate = fc.integer({ min: -300, max: 300 });
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(BUILDS)), coordinate, coordinate, (build, x, y) => {
      const { shoulder, elbow, wrist } = solveArm(build, [x, y]);
      expect(apart(shoulder, elbow)).toBeCloseTo(build.upperArm);
      expect(apart(elbow, wrist)).toBeCloseTo(build.forearm);
    }),
    { seed: 1 },
  );
});

test('any value anywhere in a file gives a fault or a clean picture', () => {
  const slots = (node) =>
    typeof node === 'object' ? Object.keys(node).flatMap((key) => [[node, key], ...slots(node[key])]) : [];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom('"/><script>', '#ffffff"/><script>', '__proto__', 'constructor'),
  );
  fc.assert(
    fc.property(fc.nat(), value, (index, given) => {
      const file = JSON.parse(EXAMPLE);
      const [node, key] = slots(file)[index % slots(file).length];
      node[key] = given;
      const { scenes, faults } = readScenes(file);
      for (const fault of faults) expect(fault).toMatch(/[.?]$/);
      for (const { p, b } of scenes.values())
        expect(drawScene(p) + drawScene(b)).not.toMatch(/script|NaN|undefined|Infinity/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a lab's file gives scenes and faces, and its photos win at every level", async () => {
  const content = await own({
    'stories/Story-Kite.scenes.json': EXAMPLE,
    'answers/nina_sad.png': 'photo',
    'me/mrs_lee_mad.jpg': 'photo',
  });
  for (const name of [
    'scenes/Kite-a-p.png',
    'scenes/Hello-a-b.png',
    'faces/happy',
    'answers/mrs_lee_sad.png',
    facePicture('unseen1', 'sad', 3, 'mild'),
  ])
    expect(await textOf(content.picture(name))).toMatch(/^<svg/);
  for (const name of [facePicture('nina', 'sad', 2, 'mild'), facePicture('mrs_lee', 'mad', 2, 'strong')])
    expect(await textOf(content.picture(name))).toBe('photo');
});

test('the check names the file, the scene, the cause and the nearest name', async () => {
  const { problems } = await checkContent(await own({ 'Kite.scenes.json': EXAMPLE.replace('nervous', 'nervus') }));
  expect(problems.map(describeProblem)).toContain(
    'Kite.scenes.json: In scene a, item 2 (mei), feeling: "nervus" is not a feeling. Did you mean nervous?',
  );
  expect(readScenes(JSON.parse(EXAMPLE.replace('"person": "mei"', '"person": "unseen1"'))).faults).toEqual([
    expect.stringContaining('not in the cast'),
  ]);
});

test("from level 6 every bundled answer face has no marks, and differs from the scenes' drawing", async () => {
  const content = await allBundledContent();
  const { stories } = await loadGame(content, 1, new Problems());
  const drawn = new Set();
  for (const { level, scenes, lines } of stories) {
    const shown = scenes.flatMap((scene) => content.picture(`scenes/${scene}`).drawnFaces);
    for (const name of lines.flatMap(({ answers = [] }) => answers)) {
      const [, look, feeling] = /^(.*)_([a-z]+)$/.exec(stemOf(name)) ?? [];
      if (!EMOTIONS.includes(feeling)) continue;
      const variant = variantIn(name)?.variant;
      expect(variant?.strength, name).toBe(level < 6 ? undefined : level < 9 ? 'strong' : 'mild');
      if (!variant) continue;
      expect(shown, scenes[0]).not.toContain(shownFace(look, feeling, variant.expression));
      if (!CAST[look] || drawn.has(name)) continue;
      expect(await textOf(content.picture(name))).toBe(portrait(CAST[look], { feeling, ...variant, marks: false }));
      drawn.add(name);
    }
  }
  expect(drawn.size).toBeGreaterThan(300);
}, 60_000);
