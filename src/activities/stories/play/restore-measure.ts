import { YES } from '../../../core/stage/measure-names.ts';
import { NO_ASSENT } from '../../../platform/play/no-assent.ts';
import type { ActivityPlace, Result } from '../../../platform/play/play-state.ts';
import { idOfPick } from '../../questionnaire/index.ts';
import type { Item } from '../../questionnaire/measure.ts';
import type { Game } from '../game/game.ts';
import type { StoryState } from './story-state.ts';

/** Restores a checkpoint of the release in which PROBE and ASK kept their own place, and were not yet activities. */

interface MeasurePlace {
  name: string;
  number: number;
  seed: string;
  /** The trials or items that are over, and the picks so far of an order. */
  done: readonly string[];
  ranked: readonly string[];
  isOver?: true;
}

const OUTCOME_OF_NO = { no: 'answered', passed: 'passed', unanswered: 'skipped' } as const;

type MeasureState = StoryState & { measure?: MeasurePlace; noAssent?: keyof typeof OUTCOME_OF_NO };

/** That release kept no answer in its checkpoint, so these only say that their question is over. */
function over(id: string, outcome: Result['outcome'] = 'skipped', response = ''): Result {
  return { id, outcome, response, target: '', tries: [], isRightFirstTime: false };
}

function itemResults(
  { done, ranked }: MeasurePlace,
  items: readonly Item[],
  noAssent?: keyof typeof NO_ASSENT,
): Result[] {
  const next = items.find(({ id }) => !done.includes(id))?.id ?? '';
  const resultOf = (id: string): Result => {
    if (noAssent && id === done.at(-1)) return over(idOfPick(id), noAssent, noAssent === 'answered' ? 'no' : '');
    const isAssent = items.some((item) => item.id === id && item.kind === 'assent');
    return isAssent ? over(idOfPick(id), 'answered', YES) : over(idOfPick(id));
  };
  return [...done.map(resultOf), ...ranked.map((name, index) => over(idOfPick(next, index + 1), 'answered', name))];
}

export function restoreMeasure(game: Game, stored: StoryState, level: number): StoryState {
  const { measure, noAssent: cause, ...state } = stored as MeasureState;
  if (!measure) return stored;
  const noAssent = cause && OUTCOME_OF_NO[cause];
  const items = game.measures.questionnaires.get(measure.name);
  const called: ActivityPlace = {
    name: items ? 'questionnaire' : 'probe',
    number: measure.number,
    level,
    seed: measure.seed,
    results: items ? itemResults(measure, items, noAssent) : measure.done.map((_, index) => over(String(index + 1))),
    saved: {},
    tries: [],
    ...(measure.isOver && { ended: { outcome: 'finished', metrics: {} } }),
  };
  return { ...state, called, ...(noAssent && { closing: NO_ASSENT[noAssent] }) };
}
