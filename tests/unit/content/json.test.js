import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../../src/formats/files/json.ts';
import { findJsonFault } from '../../../src/formats/files/json-fault.ts';
import { readPhrases } from '../../../src/ros-nodes/tts/phrases.ts';
import { checkOf, contentOf } from '../../support/content-rig.js';

test.each([
  ['{\n"a": 1,\n}', 2, 'the comma before the } is one too many'],
  ['{\n"a": 1\n"b": 2}', 2, 'a comma is missing after 1'],
  ["{\n'a': 1}", 2, "' must be a straight double quotation mark"],
  ['{\n"a": “b”}', 2, '“ must be a straight double quotation mark'],
  ['{\na: 1}', 2, 'the name a needs " around it'],
  ['{\n"a" 1}', 2, 'a colon is missing after "a"'],
  ['{\n\n// why\n}', 3, 'JSON cannot have comments'],
  ['{"a":\n"C:\\study"}', 2, 'a text has a single \\ in it'],
  ['{"a": "b,\n"c": 1}', 1, 'a text has no closing "'],
  ['{"a": True}', 1, 'True must be written true'],
  ['{"a": .75}', 1, '.75 must be written like 0.75'],
  ['{"a": 0,75}', 1, 'a name is missing before 75; a decimal number takes a point'],
  ['{"a":\u00a01}', 1, 'there is a special space'],
  ['{"a": [1\n}', 2, 'the [ is closed with }, and needs ]'],
  ['\n{"a": 1\n', 2, 'the { is never closed'],
  ['{}\n}', 2, 'there is more after the end'],
  [' ', 1, 'it is empty'],
])('%j: line %i, %s', (text, line, cause) => {
  expect(() => parseJson(text)).toThrow(`line ${line} is not valid JSON: ${cause}`);
});

test('every JSON that a user writes is told of in the same words', async () => {
  const [json, cause] = ['{\n"a": 1,\n}', 'not valid JSON: the comma before the } is one too many'];
  const files = {
    'ss_config.json': json,
    'opal_config.txt': json,
    'stories/story-scenes.json': json,
    'stories/story-a-1.txt': 'ROBOT DO Hello',
    'scripts/demo.txt': 'PAUSE 1\nOPAL LOAD_OBJECT {"name": "ball",}',
    'audio/phrases.json': json,
  };
  expect((await checkOf(files)).errors).toEqual([
    `opal_config.txt: It cannot be read: line 2 is ${cause}.`,
    `scripts/demo.txt, line 2: LOAD_OBJECT: properties is ${cause}.`,
    `ss_config.json, line 2: This is ${cause}.`,
    `stories/story-scenes.json, line 2: This is ${cause}.`,
  ]);
  await expect(readPhrases(contentOf(files), 'audio/phrases.json')).rejects.toThrow(`line 2 is ${cause}`);
});

test('a fault is found in just the texts that JSON.parse refuses', () => {
  const slip = fc.constantFrom('', ...'{}[],:"\\ 0-.e\n\u00a0');
  const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), slip, (json, place, cut, typed) => {
    const at = place % json.length;
    const text = json.slice(0, at) + typed + json.slice(at + cut);
    if (findJsonFault(text)) expect(() => JSON.parse(text)).toThrow();
    else expect(() => JSON.parse(text)).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
