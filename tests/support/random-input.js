import fc from 'fast-check';
import { COMMAND } from '../../src/core/messages/constants.ts';

/** Commands as a careless controller might send them: mostly valid, some not. */

const name = fc.constantFrom(
  'ball',
  'cat',
  'dragon.png',
  'answers/maya_sad.png',
  'scenes/Sharing-a-p',
  'nothing',
  'toys\\Ball.PNG',
);
const number = fc.integer({ min: -700, max: 700 });
const vector = fc.oneof(
  fc.tuple(number, number),
  fc.tuple(number.map(String), number, fc.integer({ min: -2, max: 2 })),
);
const flag = fc.constantFrom(true, false, 'true', 'False');
const json = (record) => record.map((value) => JSON.stringify(value));

const load = fc.record(
  {
    name,
    tag: fc.constantFrom('PlayObject', 'PlayObject', 'PlayObject', 'Background', 'Foreground'),
    draggable: flag,
    position: vector,
    scale: fc.tuple(fc.integer({ min: -150, max: 150 }), fc.integer({ min: -150, max: 150 })),
    slot: fc.constantFrom(-1, -1, 1, 2, 3, 6, 13),
    isAnswerSlot: flag,
    correctSlot: fc.constantFrom(-1, 1, 2, 3),
    isCorrect: flag,
    audioFile: fc.constantFrom('', '', 'silence'),
  },
  { requiredKeys: ['name'] },
);

const PROPERTIES = {
  LOAD_OBJECT: json(load),
  MOVE_OBJECT: json(fc.record({ name: fc.oneof(name, name, fc.constant('Toucan')), moveTo: vector })),
  CLEAR: fc.constantFrom('', 'ANSWERS', 'ANSWERS', 'Background', 'PlayObject'),
  HIGHLIGHT_OBJECT: fc.oneof(name, fc.constantFrom('', 'scene0', 'scene9', 'scene-slot1', 'answer-slot0', 'Toucan')),
  SET_CORRECT: json(
    fc.record({ correct: fc.array(name, { maxLength: 2 }), incorrect: fc.array(name, { maxLength: 3 }) }),
  ),
  SETUP_STORY_SCENE: json(fc.record({ numScenes: fc.nat(4), scenesInOrder: flag, numAnswers: fc.nat(5) })),
  SIDEKICK_DO: fc.constantFrom('FlapWings', 'beakopenclose', 'Dance'),
  SIDEKICK_SAY: fc.constantFrom('silence', ''),
  STORY_SELECTION: fc.constantFrom('toucans-day', 'no-such-book'),
  STORY_GO_TO_PAGE: fc.integer({ min: -1, max: 10 }).map(String),
};

const valid = (command) =>
  fc.record({ command: fc.constant(COMMAND[command]), properties: PROPERTIES[command] ?? fc.constant('') });
const names = Object.keys(COMMAND).filter((command) => command !== 'EXIT');

export const anyCommand = fc.oneof(
  { weight: 5, arbitrary: valid('LOAD_OBJECT') },
  { weight: 1, arbitrary: fc.oneof(valid('MOVE_OBJECT'), valid('ENABLE_TOUCH')) },
  { weight: 8, arbitrary: fc.oneof(...names.map(valid)) },
  {
    weight: 2,
    arbitrary: fc.record({
      command: fc.integer({ min: -3, max: 30 }).filter((command) => command !== COMMAND.EXIT),
      properties: fc.oneof(fc.string(), fc.json({ maxDepth: 3 })),
    }),
  },
);

export const anyTouch = fc.record({
  phase: fc.constantFrom('down', 'move', 'move', 'up'),
  pointer: fc.nat(9),
  point: fc.tuple(fc.integer({ min: -660, max: 660 }), fc.integer({ min: -370, max: 370 })),
});
