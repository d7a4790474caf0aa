import { sceneIndexIn } from '../../../platform/content/questions/kinds/order.ts';
import { MAX_LEVEL } from '../../../platform/study/levels.ts';
import {
  type Answer,
  type Draft,
  type Drawing,
  type Level,
  type Question,
  replacedAt,
  type Scene,
  type ScenePicture,
  sceneOf,
} from './draft.ts';

/** Changes to a draft's levels and scenes. */

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export function withLevel(draft: Draft, number: number, change: (level: Level) => Level): Draft {
  return { ...draft, levels: draft.levels.map((level) => (level.level === number ? change(level) : level)) };
}

export function withScene(draft: Draft, number: number, index: number, change: Partial<Scene>): Draft {
  return withLevel(draft, number, (level) => ({
    ...level,
    scenes: replacedAt(level.scenes, index, (scene) => ({ ...scene, ...change })),
  }));
}

export function freeLevels({ levels }: Draft): number[] {
  const all = Array.from({ length: MAX_LEVEL }, (_, index) => index + 1);
  return all.filter((number) => !levels.some(({ level }) => level === number));
}

export function withLevelCopied(draft: Draft, from: Level, number: number): Draft {
  return { ...draft, levels: [...draft.levels, { ...from, level: number }].sort((a, b) => a.level - b.level) };
}

export const letterOf = ({ picture }: Scene): string | undefined =>
  picture && 'letter' in picture ? picture.letter : undefined;

export function withoutUnusedDrawings(draft: Draft): Draft {
  const used = new Set(draft.levels.flatMap(({ scenes }) => scenes.map(letterOf)));
  return {
    ...draft,
    drawings: Object.fromEntries(Object.entries(draft.drawings).filter(([letter]) => used.has(letter))),
  };
}

/** `isTaken` tells of a letter whose name a real picture has, as that would be shown instead. */
export function withNewDrawing(
  given: Draft,
  [number, index]: [level: number, scene: number],
  drawing: Drawing,
  isTaken: (letter: string) => boolean,
  followsLevel = false,
): Draft {
  const draft = withoutUnusedDrawings(withScene(given, number, index, { picture: undefined }));
  const letter = LETTERS.find((each) => !Object.hasOwn(draft.drawings, each) && !isTaken(each));
  if (!letter)
    throw new Error(`A story may have ${LETTERS.length} drawings over all its levels. Remove one, or use a photo.`);
  const picture: ScenePicture = { letter, followsLevel };
  return withScene({ ...draft, drawings: { ...draft.drawings, [letter]: drawing } }, number, index, { picture });
}

/** Changes a scene's drawing at one level. Where another level shows it too, this one gets a copy of its own. */
export function withDrawingChanged(
  draft: Draft,
  [number, index]: [level: number, scene: number],
  change: (drawing: Drawing) => Drawing,
  { isForAll, isTaken }: { isForAll: boolean; isTaken(letter: string): boolean },
): Draft {
  const picture = draft.levels.find(({ level }) => level === number)?.scenes[index]?.picture;
  if (!picture || !('letter' in picture)) return draft;
  const { letter, followsLevel } = picture;
  const drawing = change(draft.drawings[letter] as Drawing);
  const isShared = draft.levels.some(({ level, scenes }) => level !== number && scenes.map(letterOf).includes(letter));
  return isShared && !isForAll
    ? withNewDrawing(draft, [number, index], drawing, isTaken, followsLevel)
    : { ...draft, drawings: { ...draft.drawings, [letter]: drawing } };
}

/** `order` lists the indexes of the scenes to keep. Questions and their answers follow their scenes. */
export function withScenesInOrder(level: Level, order: number[]): Level {
  const follow = ({ about, midway, ...question }: Question): Question[] => {
    if (midway && !order.includes(midway.scene)) return [];
    const answers = question.answers.flatMap((answer) => {
      const index = order.indexOf(sceneIndexIn(answer.text));
      return index < 0 ? [] : { ...answer, text: `scene${index + 1}` };
    });
    return [
      {
        ...question,
        ...(question.kind === 'scenes' && { answers }),
        ...(about !== undefined && order.includes(about) && { about: order.indexOf(about) }),
        ...(midway && { midway: { ...midway, scene: order.indexOf(midway.scene) } }),
      },
    ];
  };
  return {
    ...level,
    scenes: order.flatMap((index) => level.scenes[index] ?? []),
    questions: level.questions.flatMap(follow),
  };
}

export function withSceneMoved(level: Level, from: number, to: number): Level {
  const order = [...level.scenes.keys()].filter((index) => index !== from);
  order.splice(to, 0, from);
  return withScenesInOrder(level, order);
}

/** The questions that would go with a scene, that would lose a right answer, and that name no scene and may be about it. */
export function questionsNeeding(
  { scenes, questions }: Level,
  index: number,
): Record<'removed' | 'unanswered' | 'unplaced', Question[]> {
  const isRightScene = ({ text, isRight }: Answer): boolean => isRight && sceneIndexIn(text) === index;
  const removed = questions.filter(({ about, midway }) => about === index || midway?.scene === index);
  const unanswered = questions.filter((each) => each.kind === 'scenes' && each.answers.some(isRightScene));
  const isTold = scenes[index]?.text.trim() !== '' || removed.some(({ midway }) => midway?.textAfter);
  const unplaced = questions.filter((each) => isTold && each.kind !== 'scenes' && sceneOf(each) === undefined);
  return { removed, unanswered: unanswered.filter((each) => !removed.includes(each)), unplaced };
}

/** The questions that sit beside it go too. */
export function withoutScene(level: Level, index: number): Level {
  const questions = level.questions.filter(({ about }) => about !== index);
  return withScenesInOrder(
    { ...level, questions },
    [...level.scenes.keys()].filter((each) => each !== index),
  );
}
