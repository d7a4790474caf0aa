import { opalCommand } from '../../../core/messages/parse-command.ts';
import type { TabletCommand } from '../../../platform/play/play-state.ts';
import { layoutOf, type StoryScript } from '../model/story-script.ts';

/** The commands that lay out a story's scenes. `deal[slot]` is the index of the scene that goes in that slot. */
export function loadScenes(story: StoryScript, deal?: readonly number[], isLocked = false): TabletCommand[] {
  const { answers, inOrder } = layoutOf(story);
  const setup = { numScenes: story.scenes.length, scenesInOrder: inOrder, numAnswers: answers };
  const loads = (deal ?? [...story.scenes.keys()]).map((scene, slot) => ({
    name: `scenes/${story.scenes[scene]}`,
    tag: 'PlayObject',
    slot: slot + 1,
    // After a reload, a scene that the child has put in its place stays locked there.
    draggable: !inOrder && !isLocked && deal?.[slot] !== slot,
    isAnswerSlot: false,
    ...(!inOrder && { correctSlot: scene + 1 }),
  }));
  return [opalCommand('SETUP_STORY_SCENE', setup), ...loads.map((load) => opalCommand('LOAD_OBJECT', load))];
}
