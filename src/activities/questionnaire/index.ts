import type { AnswerEntry } from '../../core/journal/records.ts';
import { PASS_BUTTON, YES } from '../../core/stage/measure-names.ts';
import { seededRandom, shuffled } from '../../core/util/random.ts';
import { idOfPick, itemsIn, untranslatedIn } from '../../platform/content/measures.ts';
import { textOption } from '../../platform/nodes/options.ts';
import { defineActivity } from '../../platform/play/activity.ts';
import { GAP_MS } from '../../platform/play/asking/choose.ts';
import type { GameContext } from '../../platform/play/game-context.ts';
import { NO_ASSENT } from '../../platform/play/no-assent.ts';
import type { Result } from '../../platform/play/play-state.ts';
import type { Response } from '../../platform/play/responses.ts';
import { askAssent, SAID_BACK } from './assent.ts';
import type { Item } from './item.ts';
import { optionsOf } from './item-options.ts';
import { nameOptions, showItem } from './item-stage.ts';
import { questionnaireNames, readQuestionnaire } from './read-questionnaire.ts';

const SECONDS = 30;
const OPTIONS = {
  file: { ...textOption('usual-rating'), label: 'Questionnaire', offers: questionnaireNames },
};

type Asker = GameContext<typeof OPTIONS, Item[]>;

const isScale = ({ kind, options }: Item): boolean =>
  kind === 'scale' || (kind === 'choice' && typeof options === 'string');

function detailsOf({ message, name }: Response, item: Item, left: string[]): Partial<AnswerEntry> {
  if (message === 'SKIP') return { outcome: 'skipped' };
  if (name === PASS_BUTTON) return { outcome: 'passed', response: '' };
  return isScale(item) ? { point: left.indexOf(name) + 1 } : {};
}

/** Asks an item, or each pick of an order, and resolves with the last result. `number` counts the items from 1. */
async function askItem(game: Asker, item: Item, number: number): Promise<Result> {
  const { id, kind, wording } = item;
  const listed = optionsOf(item, game.wording);
  const options = isScale(item) || kind === 'assent' ? listed : shuffled(listed, seededRandom(`${game.seed} ${id}`));
  const replies = kind === 'assent' ? Object.values(SAID_BACK) : ['{order next}'];
  game.prepareLines([wording, ...options.map(({ label }) => label), '{how to pass}', ...replies, '{thanks}']);
  for (const ranked: string[] = []; ; ) {
    const left = options.map(({ name }) => name).filter((name) => !ranked.includes(name));
    const [pick, isFirstPick] = [ranked.length + 1, ranked.length === 0];
    const measure = { measure: game.options.file, measureNumber: game.number };
    showItem(game, item, options, ranked);
    const result = await game.choose({
      id: idOfPick(id, pick),
      type: kind === 'assent' ? 'assent' : 'questionnaire',
      text: isFirstPick ? wording : '{order next}',
      among: [...left, PASS_BUTTON],
      seconds: SECONDS,
      measuring: {
        name: {
          questionNumber: number,
          item: { ...measure, id, kind, wording, rank: kind === 'order' ? pick : undefined },
        },
        detailsOf: (response) => detailsOf(response, item, left),
        explain: async (play) => (isFirstPick ? nameOptions(play, item, options, number === 1) : undefined),
        ...(kind === 'assent' && { settle: (play, ask, asking) => askAssent(play, ask, asking, options) }),
      },
    });
    // Stored before anything else can happen, so that END cannot turn a no into a session that was merely stopped.
    if (kind === 'assent' && result.response !== YES && !(result.outcome === 'skipped' && game.isEnding))
      game.endSession(NO_ASSENT[result.outcome as keyof typeof NO_ASSENT]);
    const isRanked = kind === 'order' && result.response !== '';
    if (isRanked) showItem(game, item, options, [...ranked, result.response]);
    else game.send('HIGHLIGHT_OBJECT', result.outcome === 'passed' ? PASS_BUTTON : result.response);
    await game.rest(GAP_MS / 1000);
    if (!isRanked || left.length === 1) return result;
    ranked.push(result.response);
  }
}

/** Asks the items of a spreadsheet. A child who does not give assent ends the session, kindly. */
export default defineActivity({
  name: 'questionnaire',
  title: 'The questionnaire',
  picture: 'activities/questionnaire-tile',
  summary: 'Questions are read aloud, and the child answers by touching a picture. The child may pass on a question.',
  expectedMinutes: () => 2,
  options: OPTIONS,

  async prepare({ options: { file }, content, languages, wording, problems, listener }): Promise<Item[]> {
    const items = await readQuestionnaire({ file, place: { file: 'questionnaire' } }, { content, languages }, problems);
    const gap = listener && untranslatedIn(file, items, wording.language, listener);
    if (gap) listener.warn(gap.text, gap.tip);
    return items;
  },

  async play(game) {
    for (const [index, item] of itemsIn(game.language, game.material).entries()) {
      const { response } = await askItem(game, item, index + 1);
      if (item.kind !== 'assent' || response === YES) continue;
      game.clear();
      await game.say('{no assent}');
      return game.say('{goodbye after no}');
    }
    game.clear();
    await game.say('{thanks}');
  },
});
