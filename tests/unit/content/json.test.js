import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findJsonFault, parseJson } from '../../../src/formats/files/json.ts';
import { readPhrases } from '../../../src/ros-nodes/tts/phrases.ts';
import { checkOf, contentOf } from '../../support/content-rig.js';

test.each([
  ['{\n"a": 1,\n}', 3, 'a value is missing before "}", or a comma is one too many'],
  ['{\n"a": 1\n"b": 2}', 3, 'a comma or a closing bracket is missing before "b"'],
  ["{\n'a': 1}", 2, `"'a'" must be in straight double quotation marks`],
  ['{\n"a": “b”}', 2, '"“b”" must be in straight double quotation marks'],
  ['{\na: 1}', 2, '"a" must be in straight double quotation marks'],
  ['{\n"a" 1}', 2, 'a colon is missing before "1"'],
  ['{\n\n// why\n}', 3, 'JSON cannot have comments'],
  ['{"a":\n"C:\\study"}', 2, 'a text has a single \\ in it'],
  ['{"a": "b,\n"c": 1}', 1, 'a text has no closing "'],
  ['{"a": "b\tc"}', 1, 'a text has a tab'],
  ['{"a": True}', 1, '"True" must be in straight double quotation marks, or be written like 0.75, true or null'],
  ['{"a": .75}', 1, '".75" must be in straight double quotation marks, or be written like 0.75'],
  ['{"a": 0,75}', 1, 'a name is missing before "75"'],
  ['{"a":\u00a01}', 1, 'there is a special space'],
  ['{"a": [1\n}', 2, 'a comma or a closing bracket is missing before "}"'],
  ['\n{"a": 1\n', 3, 'a } is missing at the end'],
  ['{}\n}', 2, 'there is more after the end'],
  [' ', 1, 'a value is missing at the end'],
])('%j: line %i, %s', (text, line, cause) => {
  expect(() => parseJson(text)).toThrow(`line ${line} is not valid JSON: ${cause}`);
});

test('every JSON file’s fault is told in the same words, and a script’s with an example', async () => {
  const [json, cause] = ['{\n"a": 1,}', 'not valid JSON: a value is missing before "}", or a comma is one too many'];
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
    expect.stringMatching(
      /^scripts\/demo.txt, line 2: LOAD_OBJECT: properties is not valid JSON. .*no comma before the }/,
    ),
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
