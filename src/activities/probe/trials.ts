import { groupBy } from '../../core/util/group-by.ts';
import { seededRandom, shuffled } from '../../core/util/random.ts';
import { facePicture, UNSEEN_PEOPLE } from '../../formats/files/face-names.ts';
import { EMOTIONS, type Emotion } from '../../platform/content/questions/emotions.ts';
import type { ProbeFace } from './face.ts';

/** The balanced list of trials that a seed gives. */

export interface Trial {
  target: ProbeFace;
  /** From left to right, with the target among them. */
  faces: ProbeFace[];
}

export const FEWEST_FACES = 3;
const MOST_FACES = 4;

/** Either of two such faces could be a fair answer, so they never share a trial. */
const NEAR_FEELINGS: Emotion[][] = [
  ['happy', 'excited', 'calm'],
  ['scared', 'nervous'],
  ['mad', 'frustrated'],
  ['sad', 'guilty'],
];

const familyOf = (emotion: Emotion): Emotion => NEAR_FEELINGS.find((near) => near.includes(emotion))?.[0] ?? emotion;

/** How many of these faces can share a trial. */
export const countFamilies = (faces: readonly ProbeFace[]): number =>
  new Set(faces.map(({ emotion }) => familyOf(emotion))).size;

export function unseenFaces(): ProbeFace[] {
  return UNSEEN_PEOPLE.flatMap((model) =>
    EMOTIONS.flatMap((emotion) =>
      ([1, 2, 3] as const).map((expression) => ({
        model,
        emotion,
        name: `${model}_${emotion}`,
        picture: facePicture(model, emotion, expression, 'strong'),
      })),
    ),
  );
}

/** Each once in every round, so that a probe that is cut short is balanced too. */
function inRounds<Value>(values: readonly Value[], count: number, random: () => number): Value[] {
  const rounds = Array.from({ length: Math.ceil(count / values.length) }, () => shuffled(values, random));
  return rounds.flat().slice(0, count);
}

/**
 * A model for each trial, from its candidates, as evenly as can be. A lab may lack some model's photo of some feeling,
 * so a trial may take a busy model and pass one of that model's trials on to another.
 */
function spreadModels(candidates: string[][]): string[] {
  const chosen: string[] = [];
  const trialsOf = (model: string): number[] => chosen.flatMap((each, trial) => (each === model ? trial : []));
  for (const [trial, own] of candidates.entries()) {
    const movedTo = new Map(own.map((model) => [model, trial]));
    for (const model of movedTo.keys())
      for (const other of trialsOf(model))
        for (const next of candidates[other] ?? []) if (!movedTo.has(next)) movedTo.set(next, other);
    const loads = [...movedTo.keys()].map((model) => ({ model, load: trialsOf(model).length }));
    let model = loads.sort((a, b) => a.load - b.load)[0]?.model;
    while (model !== undefined) {
      const mover = movedTo.get(model) ?? trial;
      [model, chosen[mover]] = [chosen[mover], model];
    }
  }
  return chosen;
}

/** `most` is the child's limit on options. A trial has three even so, as with two a guess is right half the time. */
export function planTrials(all: readonly ProbeFace[], count: number, seed: string, most = MOST_FACES): Trial[] {
  const random = seededRandom(seed);
  const size = Math.max(FEWEST_FACES, Math.min(MOST_FACES, most, countFamilies(all)));
  const byEmotion = groupBy(all, ({ emotion }) => emotion);
  const emotions = [...byEmotion.keys()];
  const facesOf = (emotion: Emotion): ProbeFace[] => shuffled(byEmotion.get(emotion) ?? [], random);
  const timesShown = new Map<ProbeFace, number>();
  const takeFreshest = (faces: ProbeFace[]): ProbeFace => {
    const face = faces.toSorted((a, b) => (timesShown.get(a) ?? 0) - (timesShown.get(b) ?? 0))[0] as ProbeFace;
    timesShown.set(face, (timesShown.get(face) ?? 0) + 1);
    return face;
  };
  const targets = inRounds(emotions, count, random);
  const models = spreadModels(targets.map((emotion) => [...new Set(facesOf(emotion).map(({ model }) => model))]));
  // Shuffled whole, or the last of each round could be guessed.
  const positions = shuffled(inRounds([...Array(size).keys()], count, random), random);
  return targets.map((emotion, index) => {
    const target = takeFreshest(facesOf(emotion).filter(({ model }) => model === models[index]));
    const faces = [target];
    for (const other of shuffled(emotions, random)) {
      if (faces.length === size || faces.some((face) => familyOf(face.emotion) === familyOf(other))) continue;
      const strangers = facesOf(other).filter(({ model }) => !faces.some((face) => face.model === model));
      faces.push(takeFreshest(strangers.length > 0 ? strangers : facesOf(other)));
    }
    return { target, faces: faces.slice(1).toSpliced(positions[index] ?? 0, 0, target) };
  });
}
