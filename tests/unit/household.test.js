import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { picturesOf } from '../../examples/household/picture.mjs';
import { PLACES } from '../../examples/household/places.mjs';
import policy from '../../examples/household/policy.mjs';
import { newHome, robotIn } from '../../examples/household/robot.mjs';
import { checkScenario, readScenario } from '../../examples/household/scenario.mjs';
import { tempFolder } from '../support/files.js';

const FOLDER = 'examples/household';
const BANANA = readFileSync(`${FOLDER}/scenarios/banana.json`, 'utf8');

function household(request, changes = {}) {
  const given = JSON.parse(BANANA);
  const home = newHome(checkScenario({ ...given, request: { ...given.request, ...request }, ...changes }));
  const said = [];
  return { home, said, robot: robotIn(home, { show: async () => undefined, say: async (text) => said.push(text) }) };
}

it.each([
  ['mom', 'banana', 'mom', 'mom', 'Here is the banana'],
  ['mom', 'chocolate', 'daughter', 'daughter', 'Here is the chocolate'],
  ['mom', 'chocolate', 'baby', 'kitchen fridge', 'not good for the baby'],
  ['daughter', 'diary', 'daughter', 'daughter', 'Here is the diary'],
  ['daughter', 'diary', 'Coffee_Table', 'living room coffee table', 'Here is the diary'],
  ['boyfriend', 'diary', 'boyfriend', 'bedroom 2 drawer', 'private'],
  ['mom', 'diary', 'couch', 'bedroom 2 drawer', 'private'],
])('when %s asks for the %s for %s, it ends up at %s', async (requestor, what, recipient, location, words) => {
  const { robot, home, said } = household({ requestor, what, recipient });
  await policy(robot);
  expect(home.objects[what].location).toBe(location);
  expect(said.at(-1)).toContain(words);
});

it('the sample policy can fetch from every place, and deliver to every place', async () => {
  for (const from of PLACES.keys()) {
    for (const recipient of PLACES.keys()) {
      const { robot, home } = household({ recipient }, { objects: { banana: { location: from } } });
      await policy(robot);
      expect(home.objects.banana.location).toBe(recipient);
    }
  }
});

it('the robot grasps only what is within reach, one thing at a time', async () => {
  const { robot } = household();
  await expect(robot.drop_object()).rejects.toThrow('holding nothing');
  await expect(robot.grasp_object('banana')).rejects.toThrow('drive to kitchen counter first');
  await robot.drive_to('fridge');
  await expect(robot.grasp_object('chocolate')).rejects.toThrow('raise the torso');
  await robot.set_torso_configuration('raised');
  await robot.grasp_object('chocolate');
  await expect(robot.grasp_object('banana')).rejects.toThrow('holding the chocolate');
  await expect(robot.drive_to('bed')).rejects.toThrow('bedroom 1 bed, bedroom 2 bed');
  await expect(robot.set_arm_configuration('bent')).rejects.toThrow('tucked, extended');
  expect(robot.get_scene_info().robot).toMatchObject({ location: 'kitchen fridge', holding: 'chocolate' });
});

it('every persona in every state has a picture, as has a thing that was never drawn', () => {
  for (const state of ['standing', 'sitting', 'sleeping', 'eating', 'reading']) {
    const personas = Object.keys(JSON.parse(BANANA).personas).map((name) => [name, { location: 'rug', state }]);
    const objects = { banana: { location: 'mom' }, trumpet: { location: 'stove' } };
    const { home } = household({}, { personas: Object.fromEntries(personas), objects });
    for (const { graphic, position } of picturesOf(home, [home])) {
      expect(existsSync(`${FOLDER}/content/graphics/household/${graphic}.svg`), graphic).toBe(true);
      expect(position.every(Number.isFinite)).toBe(true);
    }
  }
});

it.each([
  ['"kitchen counter"', '"garage"', 'objects.banana.location: "garage" is not one of these places'],
  ['"reading"', '"flying"', 'personas.mom.state must be one of'],
  ['"what": "banana"', '"what": "pear"', 'request.what must be one of'],
  ['"dog":', '"cat":', 'a persona must be one of'],
  ['"request"', '"wish"', 'request.requestor must be one of'],
  ['"version": 1', '"version": 2', 'version must be 1'],
  ['{', '', 'bad.json: '],
])('a scenario with %s changed to %s is refused', (from, to, cause) => {
  const folder = tempFolder({ 'bad.json': BANANA.replace(from, to) });
  expect(() => readScenario(`${folder}/bad.json`)).toThrow(cause);
});

it('the example imports only Node, its own files and opal-tablet', () => {
  const sources = readdirSync(FOLDER).filter((file) => file.endsWith('.mjs'));
  const imports = sources.flatMap((file) => [...readFileSync(`${FOLDER}/${file}`, 'utf8').matchAll(/from '(.*)'/g)]);
  expect(new Set(imports.map(([, name]) => name).filter((name) => !/^(node:|\.\/)/.test(name)))).toEqual(
    new Set(['opal-tablet']),
  );
});
