import type { AnswerEntry } from '../../../core/journal/records.ts';
import type { Hand } from '../../../core/stage/look.ts';
import { seededRandom } from '../../../core/util/random.ts';
import { layoutOf } from '../model/story-script.ts';
import type { Play } from './play.ts';
import { Arrangement, loadScenes } from './scenes.ts';
import { Turn } from './turn.ts';
import { ANSWER_SHOWN_MS, entryFor, noteAsked } from './waits.ts';

/** Plays WAIT ORDER, in which the child puts a story's scenes back in order. */

const MAX_HELD_DROPS = 100;
const ARRANGING = { questionType: 'arrange', questionNumber: 1 } as const;
const HOW_TO_SLIDE: Hand = { kind: 'slide', from: 1, to: 2, carries: false };

/** Records each drop until the scenes are in order. A skip is given back, for the caller to record. */
async function takeDrops(play: Play, arrangement: Arrangement, turn: Turn): Promise<AnswerEntry | undefined> {
  for (;;) {
    const drop = await turn.next();
    play.showHand(null);
    if (!drop) return undefined;
    arrangement.drops += 1;
    const entry = entryFor(play, drop, {
      ...ARRANGING,
      target: drop.name,
      response: drop.name,
      attempt: arrangement.drops,
    });
    if (drop.message === 'SKIP') return entry;
    if (drop.message === 'CORRECT') play.state.prompt = undefined;
    await play.record(entry);
  }
}

export async function waitForOrder(play: Play, seconds: number): Promise<void> {
  const { story, responses } = play;
  if (!story || !play.state.story?.isLoaded || layoutOf(story).inOrder || story.scenes.length < 2) return;
  play.mark(1);
  const arrangement = new Arrangement(story, seededRandom(play.nextSeed()), play.leftOrdering);
  play.arrangement = arrangement;
  play.leftOrdering = undefined;
  play.save();
  // Sent past `show`, as a resumed session loads the scenes from its arrangement.
  for (const command of loadScenes(story, arrangement.deal)) play.options.toTablet(command);
  responses.listen(
    ({ action, message, objectName }) => action === 'pancomplete' && message !== '' && arrangement.has(objectName),
    { capacity: MAX_HELD_DROPS },
  );
  play.changeLook({ hidesNumbers: false });
  noteAsked(play, ARRANGING);
  if (play.isBook) play.showHand(HOW_TO_SLIDE);
  const turn = new Turn(play, {
    kind: 'order',
    seconds,
    options: story.scenes.length * 2,
    showAnswer: () => arrangement.nextMove && { kind: 'slide', ...arrangement.nextMove, carries: true },
    showHow: HOW_TO_SLIDE,
    isOver: () => arrangement.isDone,
  });
  play.beginAsking();
  if (!arrangement.isDone) await play.sayFrom('ORDER_PROMPTS');
  play.endAsking();
  const skip = await takeDrops(play, arrangement, turn);
  responses.stop();
  play.state.prompt = undefined;
  play.arrangement = undefined;
  play.mark();
  if (skip) await play.record(skip);
  else {
    play.note({ kind: 'question', event: 'solved' });
    play.save();
  }
  if (arrangement.isDone) return play.sayFrom('CORRECT_RESPONSES');
  await play.pace.sleep();
  play.show(...loadScenes(story, undefined, true));
  await play.pace.sleep(ANSWER_SHOWN_MS);
}
