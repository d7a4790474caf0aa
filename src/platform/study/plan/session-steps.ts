import type { Planned } from '../../../core/journal/records.ts';
import { playsFor, tagKey } from '../tags.ts';
import { type ActivityStep, type ChoiceStep, type Plan, type ScriptStep, sessionOf, type Teaching } from './plan.ts';

/** The steps of one child's session, with all that the plan can decide decided. */

export interface Player {
  /** Every name that the child's condition has had. */
  conditions: readonly string[];
  place?: number;
  /** How many earlier sessions had this activity. */
  timesPlayed(activity: string): number;
}

/** `number` is the step's in its phase, from 1. A choice is left only where it is the child's. */
export type PlannedStep = (ActivityStep | ScriptStep | ChoiceStep) & { number: number; teaching: Teaching };

/** A Williams square: across children, each activity comes equally often in each turn, and after each other one. */
export function counterbalanced(size: number, place: number, turn: number): number {
  const isMirrored = size % 2 === 1 && Math.floor((place - 1) / size) % 2 === 1;
  const column = isMirrored ? size - 1 - (turn % size) : turn % size;
  const inFirstRow = column % 2 === 1 ? (column + 1) / 2 : size - column / 2;
  return (inFirstRow + place - 1) % size;
}

function chosenIn({ choice, among }: ChoiceStep, turn: number, { place = 1, timesPlayed }: Player): ActivityStep {
  const times = among.map(({ activity }) => timesPlayed(activity));
  const index =
    choice === 'counterbalanced' ? counterbalanced(among.length, place, turn) : times.indexOf(Math.min(...times));
  return among[index] as ActivityStep;
}

export function stepsFor(plan: Plan, planned: Pick<Planned, 'phase' | 'number'>, player: Player): PlannedStep[] {
  const phase = plan.phases.find(({ id }) => id === planned.phase);
  if (!phase) return [];
  const { steps, teaching } = sessionOf(plan, phase);
  const chosenToday: string[] = [];
  const timesPlayed = (name: string): number =>
    player.timesPlayed(name) + chosenToday.filter((each) => each === name).length;
  return steps.flatMap((step, index) => {
    const turn = (planned.number - 1) / (step.every ?? 1);
    if (!Number.isInteger(turn) || !playsFor(step.only?.map(tagKey), player.conditions)) return [];
    const own = { number: index + 1, teaching: { ...teaching, ...step.teaching } };
    if (!('choice' in step) || step.choice === 'child') return { ...step, ...own };
    // Several such steps in one session go through the order together.
    const kin = steps.filter((other) => 'choice' in other && other.choice === step.choice);
    const chosen = chosenIn(step, turn * kin.length + kin.indexOf(step), { ...player, timesPlayed });
    chosenToday.push(chosen.activity);
    return { ...chosen, ...own };
  });
}
