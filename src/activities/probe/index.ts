import { languageName } from '../../formats/language-tag.ts';
import type { Wording } from '../../platform/content/languages/wording.ts';
import { MAX_TRIALS } from '../../platform/content/measures.ts';
import type { Emotion } from '../../platform/content/questions/emotions.ts';
import { meaningOf } from '../../platform/content/questions/question-kinds.ts';
import { textOption, wholeOption } from '../../platform/nodes/options.ts';
import { defineActivity } from '../../platform/play/activity.ts';
import type { ProbeFace } from './face.ts';
import { photoFolders, readProbePhotos } from './photos.ts';
import { planTrials, unseenFaces } from './trials.ts';

const SECONDS = 15;
/** A trial of a child who takes three seconds to answer. */
const USUAL_SECONDS = 7;
const LINES_AHEAD = 3;

function wordsFor(wording: Wording, emotion: Emotion): string | undefined {
  const [line, feeling] = [wording.line('probe question'), wording.wordFor(emotion)];
  return line.includes('{feeling}') && feeling ? line.replace('{feeling}', feeling) : undefined;
}

/** Why this language cannot ask about these faces, if it cannot. */
function whyUnaskable(faces: readonly ProbeFace[], wording: Wording): string | undefined {
  const unsaid = faces.find(({ emotion }) => wordsFor(wording, emotion) === undefined);
  return (
    unsaid &&
    `The probe cannot be asked in ${languageName(wording.language)}. Its language file needs a word for ${unsaid.emotion}, and a "probe question" line with {feeling} in it.`
  );
}

/** A test of faces that the child has not been taught: one try at each, and no feedback. */
export default defineActivity({
  name: 'probe',
  title: 'The probe of faces',
  picture: 'activities/probe-tile',
  summary:
    'The child hears a feeling named, and touches the face that shows it. The faces are not those of the stories. There is one try at each, and no feedback.',
  options: {
    trials: { ...wholeOption(11, 1, MAX_TRIALS), label: 'Trials' },
    folder: { ...textOption(''), label: 'Your own photos', offers: photoFolders },
  },
  expectedMinutes: ({ trials }) => (trials * USUAL_SECONDS) / 60,

  prepare({ options: { folder }, content, languages, wording, problems }): ProbeFace[] {
    const place = { file: 'probe' };
    const faces =
      folder === '' ? unseenFaces() : readProbePhotos(content, { folder, place }, languages.feelingsOfAll(), problems);
    const cause = whyUnaskable(faces, wording);
    if (cause) problems.error(place, cause);
    return faces;
  },

  async play(game) {
    const { material: faces, options, wording, supports } = game;
    const cause = whyUnaskable(faces, wording);
    if (cause) throw new Error(cause);
    const trials = planTrials(faces, options.trials, game.seed, supports.max_options);
    const forChild = (text: string): string => (supports.access === 'switch' ? wording.forSwitches(text) : text);
    const texts = trials.map(({ target }) => forChild(wordsFor(wording, target.emotion) ?? ''));
    // A child who uses switches hears each face by its number, as its feeling would be the answer.
    const labelOf = (slot: number): string => wording.line('say picture').replace('{number}', String(slot));
    for (const [index, { target, faces: shown }] of trials.entries()) {
      const text = texts[index] ?? '';
      const item = {
        measure: options.folder || 'unseen faces',
        measureNumber: game.number,
        id: target.picture,
        wording: text,
      };
      game.prepareLines(texts.slice(index, index + LINES_AHEAD));
      await game.choose({
        text,
        options: shown.map((face, slot) => ({ ...face, label: labelOf(slot + 1) })),
        right: target.name,
        isInOrder: true,
        isTest: true,
        seconds: SECONDS,
        measuring: {
          name: { item },
          detailsOf: ({ name }) => ({ target: target.emotion, response: meaningOf('probe', name) }),
        },
      });
    }
    await game.say('{thanks}');
  },
});
