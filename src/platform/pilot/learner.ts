import { probit } from 'simple-statistics';

/** How likely a simulated child is to answer rightly. Abilities, gains and difficulties are in logits. */

const ABILITY = { mean: -0.8, deviation: 0.7 };
/** What teaching adds to a child's ability in the end. */
export const USUAL_GAIN = 3.2;
/** After this many teaching steps, a child has 63% of their gain. */
const STEPS_TO_LEARN = 9;
const DIFFICULTY_OF_A_LEVEL = 0.15;

/** The share of questions that a child does not answer, unless the hand shows them how. */
export const SILENCE = 0.03;
/** The chance of a right answer that the hand has shown. */
export const CHANCE_WITH_PROMPT = 0.95;

export interface Learner {
  ability: number;
  gain: number;
  /** The teaching steps that they have had. Questions would not do, as an abler child is asked more of them. */
  taught: number;
}

/** One question, at the moment when a child met it. */
export interface Trial extends Pick<Learner, 'taught'> {
  level: number;
  /** The chance that a guess is right. */
  guess: number;
}

/** The ability that this share of children fall below. */
export function abilityAt(share: number): number {
  return ABILITY.mean + ABILITY.deviation * probit(share);
}

/** A child knows the answer, or else guesses. */
export function chanceRight({ ability, gain }: Omit<Learner, 'taught'>, { taught, level, guess }: Trial): number {
  const learned = gain * (1 - Math.exp(-taught / STEPS_TO_LEARN));
  const knows = 1 / (1 + Math.exp(DIFFICULTY_OF_A_LEVEL * Math.max(0, level - 1) - ability - learned));
  return knows + (1 - knows) * guess;
}
