import { objectNameOf } from '../../../core/messages/names.ts';
import { seededRandom } from '../../../core/util/random.ts';
import { putInOrder } from '../../../platform/play/asking/ordering.ts';
import { layoutOf } from '../model/story-script.ts';
import { loadScenes } from './scenes.ts';
import type { StoryPlay } from './story-play.ts';

/** Plays WAIT ORDER, in which the child puts a story's scenes back in order. */
export async function waitForOrder(play: StoryPlay, seconds: number): Promise<void> {
  const { story } = play;
  if (!story || !play.state.story?.isLoaded || layoutOf(story).inOrder || story.scenes.length < 2) return;
  // A scene that is dropped in its place stays there, which is feedback.
  if (!play.teaching.feedback) return;
  play.mark(1);
  await putInOrder(play, {
    name: { ...play.questionName, questionType: 'arrange', questionNumber: 1 },
    names: story.scenes.map(objectNameOf),
    random: seededRandom(play.nextSeed()),
    seconds,
    layOut: (deal) => loadScenes(story, deal, deal === undefined),
    ask: () => play.sayFrom('ORDER_PROMPTS'),
    praise: () => play.sayFrom('CORRECT_RESPONSES'),
  });
}
