import { expect, test } from 'vitest';
import { writeScript } from '../../../src/activities/stories/model/write-script.ts';
import { Problems } from '../../../src/formats/problems.ts';

const place = { file: 'cometa' };
const optionsPlace = { file: 'cometa', cell: 'F2' };
const question = (options) => ({
  type: 'emotion',
  number: 1,
  text: '¿Qué voló?',
  place,
  options,
  optionsPlace,
  feedback: 'Voló la cometa.',
  answerSeconds: 25,
});
const story = (...questions) => ({
  name: 'cometa',
  level: 1,
  language: 'es',
  source: place,
  scenes: [
    { picture: 'uno.jpg', place, telling: { place, parts: [{ text: 'Hace viento.', place }] } },
    { picture: 'dos.jpg', place },
  ],
  ending: { text: '', place },
  questions,
});

test('the writer adds no word, picture name or time limit of its own', () => {
  const options = [
    { name: 'perro', picture: 'fotos/perro.jpg', isRight: false },
    { name: 'cometa', picture: 'fotos/cometa.jpg', isRight: true },
  ];
  const { text, scenes } = writeScript(story(question(options)), new Problems());
  expect(scenes).toEqual(['uno.jpg', 'dos.jpg']);
  expect(text.trim().replaceAll('\t', ' ').split('\n')).toEqual([
    '# language: es',
    'OPAL HIGHLIGHT scene0',
    'ROBOT DO Hace viento.',
    'OPAL HIGHLIGHT',
    'PAUSE 2',
    'QUESTION emotion 1',
    'OPAL LOAD_ANSWERS fotos/perro.jpg, fotos/cometa.jpg',
    'OPAL SET_CORRECT {"correct":["cometa"], "incorrect":["perro"]}',
    'ROBOT DO ¿Qué voló?',
    'WAIT CORRECT_INCORRECT 25',
    'ROBOT DO Voló la cometa.',
    'OPAL CLEAR ANSWERS',
    'PAUSE 1',
  ]);
});

test('a line that cannot be played is reported where its author wrote it', () => {
  const problems = new Problems();
  const options = Array.from({ length: 13 }, (_, index) => ({
    name: `o${index}`,
    picture: `o${index}`,
    isRight: true,
  }));
  writeScript(story(question(options)), problems);
  expect(problems.all).toMatchObject([{ severity: 'error', cell: 'F2', message: expect.stringContaining('1 to 12') }]);
});
