import type { AnswerEntry, AskedEntry, QuestionName } from '../../../core/journal/records.ts';
import type { Hand } from '../../../core/stage/look.ts';
import type { Play } from '../play.ts';
import type { TabletCommand } from '../play-state.ts';
import type { Response } from '../responses.ts';
import { Arrangement } from './arrangement.ts';
import { entryFor, noteAsked, optionsAmong } from './entries.ts';
import { ANSWER_SHOWN_MS } from './tries.ts';
import { Turn } from './turn.ts';

/** Asks the child to put pictures in order. */

const MAX_HELD_DROPS = 100;
const HOW_TO_SLIDE: Hand = { kind: 'slide', from: 1, to: 2, carries: false };

export interface Ordering {
  name: QuestionName;
  columns?: AskedEntry['columns'];
  /** The pictures' names on the stage, in their right order. */
  names: readonly string[];
  random(): number;
  seconds: number;
  /** The commands that lay the pictures out: `deal[slot]` is an index of `names`. With no deal, in order and locked. */
  layOut(deal?: number[]): TabletCommand[];
  ask(): Promise<void>;
  praise(): Promise<void>;
  isOver?(): boolean;
  /** What else to record of a drop. */
  detailsOf?(drop: Response): Partial<AnswerEntry>;
  /** Called for each drop, before it is stored. */
  counted?(entry: AnswerEntry): void;
  /** Called once the pictures are in order or skipped, before the resume point moves past them. */
  settled?(isSolved: boolean): void;
}

/** Records each drop until the pictures are in order. A skip is given back, for the caller to record. */
async function takeDrops(
  play: Play,
  { name, counted, detailsOf }: Ordering,
  arrangement: Arrangement,
  turn: Turn,
): Promise<AnswerEntry | undefined> {
  for (;;) {
    const drop = await turn.next();
    play.showHand(null);
    if (!drop) return undefined;
    arrangement.drops += 1;
    const entry = entryFor(play, drop, {
      ...name,
      target: drop.name,
      response: drop.name,
      attempt: arrangement.drops,
      ...detailsOf?.(drop),
    });
    if (drop.message === 'SKIP') return entry;
    if (drop.message === 'CORRECT') play.state.prompt = undefined;
    counted?.(entry);
    await play.record(entry);
  }
}

/** The resume point must be at this question already. Resolves with false if it was over before it was settled. */
export async function putInOrder(play: Play, ordering: Ordering): Promise<boolean> {
  const { responses } = play;
  const { name, columns, names, seconds, layOut } = ordering;
  const arrangement = new Arrangement(names, ordering.random, play.leftOrdering);
  play.arrangement = arrangement;
  play.leftOrdering = undefined;
  play.save();
  // Sent past `show`, as a resumed session loads the pictures from its arrangement.
  for (const command of layOut(arrangement.deal)) play.options.toTablet(command);
  responses.listen(
    ({ action, message, objectName }) => action === 'pancomplete' && message !== '' && arrangement.has(objectName),
    { capacity: MAX_HELD_DROPS },
  );
  play.changeLook({ hidesNumbers: false });
  noteAsked(play, { ...name, options: optionsAmong(names), ...(columns && { columns }) });
  if (play.isPictureBook) play.showHand(HOW_TO_SLIDE);
  const turn = new Turn(play, {
    kind: 'order',
    seconds,
    options: names.length * 2,
    showAnswer: () => arrangement.nextMove && { kind: 'slide', ...arrangement.nextMove, carries: true },
    showHow: HOW_TO_SLIDE,
    isOver: () => arrangement.isDone || ordering.isOver?.() === true,
  });
  play.beginAsking();
  if (!arrangement.isDone) await ordering.ask();
  play.endAsking();
  const skip = await takeDrops(play, ordering, arrangement, turn);
  responses.stop();
  play.state.prompt = undefined;
  play.arrangement = undefined;
  if (!skip && !arrangement.isDone) return false;
  ordering.settled?.(arrangement.isDone);
  play.mark();
  if (skip) await play.record(skip);
  else {
    play.note({ kind: 'question', event: 'solved' });
    play.save();
  }
  if (arrangement.isDone) await (play.teaching.feedback ? ordering.praise() : play.say('{thanks}'));
  else if (play.teaching.feedback) {
    await play.pace.sleep();
    play.show(...layOut());
    await play.pace.sleep(ANSWER_SHOWN_MS);
  }
  return true;
}
