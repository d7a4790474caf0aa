import { opalCommand } from '../../../../core/messages/parse-command.ts';
import { languageName } from '../../../../formats/language-tag.ts';
import type { Problems } from '../../../../formats/problems.ts';
import { wordingOf } from '../../../../platform/content/languages/story-language.ts';
import type { Wording } from '../../../../platform/content/languages/wording.ts';
import type { Emotion } from '../../../../platform/content/questions/emotions.ts';
import { meaningOf } from '../../../../platform/content/questions/question-kinds.ts';
import { planTrials, type Trial, unseenFaces } from '../../../probe/trials.ts';
import type { ProbeFace } from '../../../questionnaire/measure.ts';
import type { Game } from '../../game/game.ts';
import type { Line } from '../../scripts/script.ts';
import { announceLines } from '../coming-lines.ts';
import type { Play } from '../play.ts';
import { askOnce, beginMeasure, endMeasure, GAP_MS, loadOption, recordTrial } from './trial.ts';

/** Plays a PROBE line. */

const SECONDS = 15;
const LINES_AHEAD = 3;

function wordsFor(wording: Wording, emotion: Emotion): string | undefined {
  const [line, feeling] = [wording.line('probe question'), wording.wordFor(emotion)];
  return line.includes('{feeling}') && feeling ? line.replace('{feeling}', feeling) : undefined;
}

const cannotAsk = ({ language }: Wording, emotion: Emotion): string =>
  `The probe cannot be asked in ${languageName(language)}. Its language file needs a word for ${emotion}, and a "probe question" line with {feeling} in it.`;

function questionFor({ wording }: Play, { target }: Trial): string {
  const words = wordsFor(wording, target.emotion);
  if (words === undefined) throw new Error(cannotAsk(wording, target.emotion));
  return words;
}

function facesIn({ measures }: Game, folder: string): ProbeFace[] {
  return folder === '' ? unseenFaces() : (measures.photos.get(folder) ?? []);
}

/** Only now is the child's language known, and a session must not fail halfway for want of its words. */
export function findUnaskableProbes(game: Game, problems: Problems): void {
  const wording = wordingOf(game.language, game.languages);
  for (const line of [...game.scripts.values()].flat()) {
    const faces = line.op === 'probeFaces' ? facesIn(game, line.folder) : [];
    const unsaid = faces.find(({ emotion }) => wordsFor(wording, emotion) === undefined);
    if (unsaid) problems.error(line.place, cannotAsk(wording, unsaid.emotion));
  }
}

function showFaces(play: Play, { faces }: Trial): void {
  // A child who uses switches hears each by its number, as its feeling would be the answer.
  const labelOf = (slot: number): string => play.wording.line('say picture').replace('{number}', String(slot));
  play.show(
    opalCommand('CLEAR'),
    ...faces.map((face, index) => loadOption({ ...face, label: labelOf(index + 1) }, index + 1)),
  );
}

export async function runProbe(play: Play, { trials: count, folder }: Line & { op: 'probeFaces' }): Promise<void> {
  const faces = facesIn(play.options.game, folder);
  if (faces.length === 0 || play.state.isEnding) return;
  let place = beginMeasure(play, folder || 'unseen faces');
  const trials = planTrials(faces, count, place.seed, play.supports.max_options);
  const questions = trials.map((trial) => play.forChild(questionFor(play, trial)));
  for (const [index, trial] of trials.entries()) {
    if (index < place.done.length || play.state.isEnding) continue;
    const { target } = trial;
    const wording = questions[index] ?? '';
    const item = { measure: place.name, measureNumber: place.number, id: target.picture, wording };
    const name = { questionType: 'probe', questionNumber: index + 1, item };
    announceLines(play, questions.slice(index, index + LINES_AHEAD));
    showFaces(play, trial);
    const response = await askOnce(play, {
      name,
      options: trial.faces.map((face) => face.name),
      right: target.name,
      seconds: SECONDS,
      question: wording,
    });
    if (!response) break;
    place = { ...place, done: [...place.done, target.name] };
    const said = { target: target.emotion, response: meaningOf('probe', response.name) };
    const isLast = response.message === 'INCORRECT' && ({ isLast: true } as const);
    await recordTrial(play, response, { ...name, ...said, ...isLast }, place);
    play.show(opalCommand('CLEAR', 'ANSWERS'));
    await play.pace.sleep(GAP_MS);
  }
  endMeasure(play, place);
  if (!play.state.isEnding) await play.say('{thanks}');
}
