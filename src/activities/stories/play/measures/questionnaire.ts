import type { AnswerEntry } from '../../../../core/journal/records.ts';
import { PASS_BUTTON, YES } from '../../../../core/stage/measure-names.ts';
import { seededRandom, shuffled } from '../../../../core/util/random.ts';
import { spokenLanguageOf } from '../../../../platform/content/languages/story-language.ts';
import type { Response } from '../../../../platform/play/responses.ts';
import { itemsIn, optionsOf } from '../../../questionnaire/item-options.ts';
import type { Item } from '../../../questionnaire/measure.ts';
import type { ItemOption } from '../../../questionnaire/scales.ts';
import type { Line } from '../../scripts/script.ts';
import { announceLines } from '../coming-lines.ts';
import type { Play } from '../play.ts';
import type { MeasurePlace } from '../play-state.ts';
import { askAssent, SAID_BACK } from './assent.ts';
import { light, nameOptions, showItem } from './item-stage.ts';
import { askOnce, beginMeasure, clearMeasure, endMeasure, GAP_MS, recordTrial } from './trial.ts';

/** Plays an ASK line. */

const SECONDS = 30;

const isScale = ({ kind, options }: Item): boolean =>
  kind === 'scale' || (kind === 'choice' && typeof options === 'string');

function optionsInPlace(play: Play, item: Item, { seed }: MeasurePlace): ItemOption[] {
  const options = optionsOf(item, play.wording);
  return isScale(item) || item.kind === 'assent' ? options : shuffled(options, seededRandom(`${seed} ${item.id}`));
}

function outcomeOf({ message, name }: Response): AnswerEntry['outcome'] {
  if (message === 'SKIP') return 'skipped';
  return name === PASS_BUTTON ? 'passed' : 'answered';
}

/** Asks an item, or the next pick of an order. Resolves with the place after it, or with undefined after END. */
async function askItem(play: Play, item: Item, place: MeasurePlace): Promise<MeasurePlace | undefined> {
  const { id, kind, wording } = item;
  const options = optionsInPlace(play, item, place);
  const left = options.map(({ name }) => name).filter((name) => !place.ranked.includes(name));
  const rank = kind === 'order' ? place.ranked.length + 1 : undefined;
  const name = {
    questionType: kind === 'assent' ? 'assent' : 'questionnaire',
    questionNumber: place.done.length + 1,
    item: { measure: place.name, measureNumber: place.number, id, kind, wording, rank },
  };
  const replies = kind === 'assent' ? Object.values(SAID_BACK) : ['{order next}'];
  announceLines(play, [wording, ...options.map(({ label }) => label), '{how to pass}', ...replies, '{thanks}']);
  showItem(play, item, options, place.ranked);
  const asking = {
    name,
    options: [...left, PASS_BUTTON],
    seconds: SECONDS,
    ...(place.ranked.length > 0
      ? { question: '{order next}' }
      : { question: wording, explain: () => nameOptions(play, item, options, place.done.length === 0) }),
  };
  const response = await (kind === 'assent' ? askAssent(play, asking, options) : askOnce(play, asking));
  if (!response) return undefined;
  const outcome = outcomeOf(response);
  const chosen = outcome === 'answered' ? response.name : '';
  const ranked = rank && chosen ? [...place.ranked, chosen] : place.ranked;
  const hasMore = rank && chosen && left.length > 1;
  const after = hasMore ? { ...place, ranked } : { ...place, done: [...place.done, id], ranked: [] };
  // END skips a wait that has run out, and that is the adult's doing.
  if (kind === 'assent' && chosen !== YES && !(outcome === 'skipped' && play.state.isEnding))
    play.state.noAssent = outcome === 'answered' ? 'no' : outcome === 'passed' ? 'passed' : 'unanswered';
  const point = isScale(item) && chosen ? left.indexOf(chosen) + 1 : undefined;
  await recordTrial(play, response, { ...name, outcome, response: chosen, point }, after);
  if (rank && chosen) showItem(play, item, options, ranked);
  else light(play, response.name);
  await play.pace.sleep(GAP_MS);
  return after;
}

/** Nothing more of any script plays. The resume point stays at the ASK line, so a reload comes back here. */
async function endKindly(play: Play): Promise<void> {
  clearMeasure(play);
  await play.say('{no assent}');
  await play.say('{goodbye}');
  play.state.stack.length = 0;
}

export async function runQuestionnaire(play: Play, { file }: Line & { op: 'askSheet' }): Promise<void> {
  const { state } = play;
  if (state.noAssent) return endKindly(play);
  // END does not undo a no that was being said back.
  const isOver = (): boolean => state.isEnding && !state.refusing;
  if (isOver()) return;
  const language = spokenLanguageOf(play.language);
  const items = itemsIn(language, play.options.game.measures.questionnaires.get(file) ?? []);
  let place = beginMeasure(play, file);
  for (const item of items) {
    while (!place.done.includes(item.id) && !isOver()) place = (await askItem(play, item, place)) ?? place;
    if (state.noAssent) return endKindly(play);
  }
  endMeasure(play, place);
  if (!state.isEnding) await play.say('{thanks}');
}
