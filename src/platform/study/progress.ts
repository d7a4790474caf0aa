import {
  type AnswerEntry,
  type HistoryRecord,
  isMarked,
  type JournalRecord,
  type ProgressRecord,
  type StoryEntry,
} from '../../core/journal/records.ts';
import { inRecordOrder } from '../../core/journal/run-order.ts';
import { isAboutFeelings, QUESTION_KINDS, QUESTION_TYPES } from '../content/questions/question-kinds.ts';
import type { LevelPlan } from './child-profile.ts';
import { MAX_LEVEL } from './levels.ts';
import { levelChange } from './plan/level-rule.ts';
import { promptDelayIn } from './prompt-delay.ts';

export interface Tally {
  correct: number;
  presses: number;
}

/** Where a participant stands as a session begins. */
export interface Progress {
  level: number;
  /** What each story record says of how the level came about. */
  why?: Pick<StoryEntry, 'levelFrom' | 'levelChoice'>;
  /** The stories that the adult chose and that are still to be told, with the id of that choice. */
  chosen?: { id: string; stories: string[] };
  /** The child's own feelings to work on, or else the feelings missed or prompted in the last session. */
  practice: string[];
  /** Every story told so far, oldest first. */
  heard: { story: string; session: number }[];
  /** Where the child's answers with prompts have left their delay. */
  promptDelayMs?: number;
}

/** Correct presses and all presses. A skip is not a press, and one that followed a prompt is counted apart. */
export function tallyOf(answers: readonly AnswerEntry[], ...types: AnswerEntry['questionType'][]): Tally {
  const presses = answers.filter((answer) => types.includes(answer.questionType) && isMarked(answer) && !answer.prompt);
  return { correct: presses.filter(({ outcome }) => outcome === 'correct').length, presses: presses.length };
}

export const STORY_GAME = 'stories';

/** Another activity's records, or those of a lab's own node, must not move the child's level in the story game. */
const isOfStoryGame = ({ activity = STORY_GAME }: ProgressRecord): boolean => activity === STORY_GAME;

type StoryRecord = JournalRecord<StoryEntry>;

function answersIn(session: number | undefined, records: readonly ProgressRecord[]): AnswerEntry[] {
  return records
    .filter((record) => record.kind === 'answer')
    .filter((record) => record.session === session && !record.tutorial);
}

/** Undefined when nothing that can move a level was pressed. */
function levelScoreOf(answers: readonly AnswerEntry[]): number | undefined {
  const moving = answers.filter(({ teaching = 'levels' }) => teaching.includes('levels'));
  const { correct, presses } = tallyOf(moving, ...QUESTION_TYPES.filter((type) => QUESTION_KINDS[type].movesLevel));
  return presses === 0 ? undefined : correct / presses;
}

/** The scores of the latest sessions running that were at the level of the last story, oldest first. */
function scoresRunning(stories: StoryRecord[], records: readonly ProgressRecord[]): number[] {
  const level = stories.at(-1)?.level;
  const running = stories.slice(stories.findLastIndex((story) => story.level !== level) + 1);
  return [...new Set(running.map(({ session }) => session))].flatMap(
    (session) => levelScoreOf(answersIn(session, records).filter((answer) => answer.level === level)) ?? [],
  );
}

function levelAfter(
  earlier: StoryRecord[],
  records: readonly ProgressRecord[],
  threshold: number,
  plan: LevelPlan,
): Pick<Progress, 'level' | 'why'> {
  const { sessionLevel, levelChoice, startLevel, isHeld, levelRule } = plan;
  if (sessionLevel) return { level: sessionLevel, why: { levelFrom: 'url' } };
  if (levelChoice && !earlier.some((story) => story.levelChoice === levelChoice.id))
    return { level: levelChoice.level, why: { levelFrom: 'adult', levelChoice: levelChoice.id } };
  const own = earlier.filter(({ levelFrom }) => levelFrom !== 'url');
  const last = own.at(-1);
  if (!last) return startLevel ? { level: startLevel, why: { levelFrom: 'roster' } } : { level: 1 };
  if (isHeld) return { level: last.level, why: { levelFrom: 'held' } };
  if (levelRule) {
    const change = levelChange({ upAt: Math.round(threshold * 100), ...levelRule }, scoresRunning(own, records));
    return { level: Math.max(1, Math.min(MAX_LEVEL, last.level + change)) };
  }
  const answers = answersIn(last.session, records).filter(
    ({ level }) => level === last.level || last.levelFrom !== 'adult',
  );
  return { level: Math.min(MAX_LEVEL, last.level + Number((levelScoreOf(answers) ?? -1) >= threshold)) };
}

export function progressBefore(
  session: number,
  history: readonly ProgressRecord[],
  threshold: number,
  plan: LevelPlan = {},
): Progress {
  const records = history.filter(isOfStoryGame).sort((a, b) => a.session - b.session || inRecordOrder(a, b));
  const stories = records.filter((record) => record.kind === 'story').filter((record) => record.session >= 1);
  const earlier = stories.filter((record) => record.session < session);
  const missed = answersIn(earlier.at(-1)?.session, records).filter(
    ({ questionType, outcome, target, prompt }) =>
      isAboutFeelings(questionType) && (outcome !== 'correct' || prompt) && target !== '',
  );
  const promptDelayMs = promptDelayIn(history, session);
  const { storyChoice } = plan;
  const isStillToTell = (name: string): boolean =>
    !stories.some((told) => told.story === name && told.storyChoice === storyChoice?.id);
  return {
    ...levelAfter(earlier, records, threshold, plan),
    ...(storyChoice && { chosen: { id: storyChoice.id, stories: storyChoice.stories.filter(isStillToTell) } }),
    ...(promptDelayMs !== undefined && { promptDelayMs }),
    practice: plan.feelings?.length ? plan.feelings : [...new Set(missed.map(({ target }) => target))],
    heard: stories.map((record) => ({ story: record.story, session: record.session })),
  };
}

/** The stories of this session's sittings that never ended. They count against its limit, wherever they were told. */
export function toldInUnfinishedSittings(session: number, history: readonly HistoryRecord[]): string[] {
  const closed = new Set(
    history.filter((record) => record.kind === 'session' && record.event === 'closed').map(({ sitting }) => sitting),
  );
  return history
    .filter((record) => record.kind === 'story')
    .filter(isOfStoryGame)
    .filter((record) => record.session === session && record.sitting !== undefined && !closed.has(record.sitting))
    .map(({ story }) => story);
}
