import { objectNameOf } from '../../../core/messages/names.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { shuffled } from '../../../core/util/random.ts';
import { layoutOf, type StoryScript } from '../model/story-script.ts';
import type { WaitPlace } from './play-state.ts';

/** The tablet commands that lay out scenes and answers. */

export type TabletCommand = ReturnType<typeof opalCommand>;

/** `deal[slot]` is the index of the scene that goes in that slot. */
export function loadScenes(
  story: StoryScript,
  deal = story.scenes.map((_, index) => index),
  isLocked = false,
): TabletCommand[] {
  const { answers, inOrder } = layoutOf(story);
  const setup = { numScenes: story.scenes.length, scenesInOrder: inOrder, numAnswers: answers };
  const loads = deal.map((scene, slot) => ({
    name: `scenes/${story.scenes[scene]}`,
    tag: 'PlayObject',
    slot: slot + 1,
    draggable: !inOrder && !isLocked,
    isAnswerSlot: false,
    ...(!inOrder && { correctSlot: scene + 1 }),
  }));
  return [opalCommand('SETUP_STORY_SCENE', setup), ...loads.map((load) => opalCommand('LOAD_OBJECT', load))];
}

/** The slots that put `count` answers evenly about the middle of a longer row, where that can be done. */
function evenSlots(count: number, row: number): number[] {
  const first = Math.max(0, Math.floor((row - count) / 2)) + 1;
  const skipsMiddle = row > count && row % 2 === 1 && count % 2 === 0;
  return Array.from({ length: count }, (_, index) => first + index + Number(skipsMiddle && index >= count / 2));
}

/** With no `row`, they fill the slots from the left. */
export function loadAnswers(answers: string[], random: () => number, row = 0): TabletCommand[] {
  const slots = evenSlots(answers.length, row);
  return shuffled(answers, random).map((name, index) =>
    opalCommand('LOAD_OBJECT', { name, tag: 'PlayObject', slot: slots[index], draggable: false, isAnswerSlot: true }),
  );
}

/** Follows the scenes as the child puts them in order, by the tablet's own rule: a right drop swaps two. */
export class Arrangement {
  /** `deal[slot]` is the index of the scene now in that slot. */
  readonly deal: number[];
  /** How many drops have been recorded. */
  drops: number;
  readonly #names: string[];

  /** Unless they were `left` partly in order, it deals so that no scene starts in its place. It needs two or more. */
  constructor({ scenes }: StoryScript, random: () => number, left?: WaitPlace['ordering']) {
    this.#names = scenes.map(objectNameOf);
    const ring = shuffled([...scenes.keys()], random);
    const dealt = [...scenes.keys()].map((slot) => ring[(ring.indexOf(slot) + 1) % ring.length] ?? slot);
    this.deal = left?.deal.length === scenes.length ? [...left.deal] : dealt;
    this.drops = left?.drops ?? 0;
  }

  get isDone(): boolean {
    return this.deal.every((scene, slot) => scene === slot);
  }

  /** The move that puts right the first slot that is wrong. Slots count from 1. */
  get nextMove(): { from: number; to: number } | undefined {
    const slot = this.deal.findIndex((scene, index) => scene !== index);
    return slot < 0 ? undefined : { from: this.deal.indexOf(slot) + 1, to: slot + 1 };
  }

  has(name: string): boolean {
    return this.#names.includes(name);
  }

  putRight(name: string): void {
    const from = this.deal.findIndex((scene, slot) => this.#names[scene] === name && scene !== slot);
    const scene = this.deal[from];
    if (scene === undefined) return;
    this.deal[from] = this.deal[scene] ?? scene;
    this.deal[scene] = scene;
  }
}
