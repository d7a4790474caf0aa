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

/** The second study: a roster with conditions, and a visit with assent, a probe, two stories and a rating. */

export const ROSTER = `participant,name,guardian,condition,stratum,phase,level,access,favourite toy
p1,Sam,Mum,warm,younger,baseline,3,,kite
p2,Ana,,neutral,younger,baseline,3,,train
p3,Noor,,,older,treatment,,,
p4,Léo,Papi,,older,baseline,5,switch,drum
`;

export const STUDY_FILES = {
  'scripts/session-general.txt': `REPEAT	1	lists.txt
TELLING	BOOK
SET	MAX_STORIES	2
SET	MAX_GAME_TIME	999
OPAL	CLEAR
ASK	assent
PROBE	2
**warm	ROBOT	DO	I am glad that you came, [child-name].
REPEAT	MAX_STORIES	one-story.txt
ASK	rating
ROBOT	DO	{goodbye}
`,
  'questionnaires/assent.csv': 'Id,Wording,Kind\nassent,Do you want to join in?,assent\n',
  'questionnaires/rating.csv': 'Id,Wording,Kind,Options\nstory,How was the story?,scale,faces\n',
};

/** It has no story, so that the study's own are still told. */
export const PICTURE_PACK = zipSync({ 'graphics/flag.png': RED, 'audio/bell.wav': wav(0.02) });

export const PHOTO = png(64, 64, [0, 0, 255]);
