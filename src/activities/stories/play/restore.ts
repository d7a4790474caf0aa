import { COMMAND } from '../../../core/messages/constants.ts';
import { YES } from '../../../core/stage/measure-names.ts';
import { type ItemRow, idOfPick } from '../../../platform/content/measures.ts';
import { NO_ASSENT } from '../../../platform/play/no-assent.ts';
import type { ActivityPlace, Result } from '../../../platform/play/play-state.ts';
import { rowsAskedBy } from '../game/calls.ts';
import type { Game } from '../game/game.ts';
import type { Line } from '../scripts/script.ts';
import { type StoredPlay, storePlay } from './stored-play.ts';
import { linesIn, type StoryState, storyIn } from './story-state.ts';

/** Brings the checkpoints of earlier releases to today's shape. */

/** Those releases named no lines. They kept only each line's kind, so their place holds only in an unedited script. */
type OutlinedPlay = Omit<StoredPlay, 'version' | 'lines' | 'scenes'> & { outline: string };

function outlineOf(game: Game, state: StoryState, isCounted = (_line: Line) => true): string {
  const kindsOf = (lines: Line[] = []): string[] => lines.filter(isCounted).map(({ op }) => op.charAt(0) + op.length);
  return [game.main, ...state.stack.map((frame) => kindsOf(linesIn(game, state, frame)).join(''))].join(' ');
}

/** The first release wrote fewer lines from a spreadsheet, so a place in its story has moved. */
function fromFirstRelease(game: Game, { outline, state }: OutlinedPlay): StoryState | undefined {
  const isCounted = (line: Line): boolean => !line.isSinceFirstRelease;
  if (outline !== outlineOf(game, state, isCounted)) return undefined;
  const lines = storyIn(game, state)?.lines ?? [];
  const after = (index: number): number => lines.indexOf(lines.filter(isCounted)[index - 1] as Line) + 1;
  const stack = state.stack.map((frame) => (frame.script === null ? { ...frame, index: after(frame.index) } : frame));
  // Its scene is rebuilt with the last glow on, and a question that it resumes at is to have none.
  const scene = state.scene.filter(({ command }) => command !== COMMAND.HIGHLIGHT_OBJECT);
  return { ...state, stack, scene };
}

function withNamedLines(game: Game, play: OutlinedPlay): StoredPlay | undefined {
  const state = play.outline === outlineOf(game, play.state) ? play.state : fromFirstRelease(game, play);
  return state && storePlay(game, state, play.isPaused);
}

/** PROBE and ASK kept a place of their own before they were activities. */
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
  items: readonly ItemRow[],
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

function restoreMeasure(game: Game, stored: StoryState, level: number): StoryState {
  const { measure, noAssent: cause, ...state } = stored as MeasureState;
  if (!measure) return stored;
  const noAssent = cause && OUTCOME_OF_NO[cause];
  const asking = [...game.calls.values()].find(({ options }) => options.file === measure.name);
  const items = asking && rowsAskedBy(asking);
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

/** Undefined if the checkpoint's place cannot be told. The story that it names must have been read. */
export function restoreCheckpoint(
  game: Game,
  stored: StoredPlay | OutlinedPlay,
  level: number,
): StoredPlay | undefined {
  const play = 'version' in stored ? stored : withNamedLines(game, stored);
  return play && { ...play, state: restoreMeasure(game, play.state, level) };
}
