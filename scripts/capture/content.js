import { strToU8, zipSync } from 'fflate';
import { png, wav } from '../../tests/support/media.js';

/** The study that the capture runs. Its pictures are plain colours, which a test can find on the screen. */

const HEADER = [
  'Level,Characters,Scene 1 graphic,Scene 2 graphic,Story',
  'Question 1,"Question 1 correct,incorrect",Question 2,"Question 2 correct,incorrect"',
].join(',');
const QUESTIONS = 'How did Zoé feel first?,"happy, sad, mad",How did Zoé feel then?,"sad, happy, mad"';

function sheet(scenes, thing) {
  const rows = [1, 2].map((level) => `${level},Zoé,${scenes},Zoé had ${level} ${thing}. // Then none.,${QUESTIONS}`);
  return `${[HEADER, ...rows].join('\n')}\n`;
}

const [BLUE, RED] = [png(16, 16, [0, 0, 255]), png(16, 16, [255, 0, 0])];

export const PACK = zipSync({
  'stories/Story-Kite.csv': strToU8(sheet('a,b', 'kites')),
  'graphics/scenes/Kite-a-p.png': BLUE,
  'graphics/scenes/Kite-b-p.png': RED,
  'audio/bell.wav': wav(0.02),
});

/** Its scenes are not in the order of their letters, so they cannot be guessed without story-scenes.json. */
export const SHEET_TO_IMPORT = sheet('b,a', 'boats');

export const SERVED_FILES = {
  'graphics/scenes/Boat-a-p.png': BLUE,
  'graphics/scenes/Boat-b-p.png': RED,
  'opal_config.txt': '{"toucan": false, "opal_action_topic": "/lab/action"}\n',
  'audio/phrases.json': `${JSON.stringify({
    version: 1,
    sections: { greetings: { hello: { en_GB: 'Hello, %s!', es_ES: '¡Hola, %s!' }, friend: 'amiga' } },
  })}\n`,
};
