import type { LevelRule } from '../study/plan/plan.ts';

/** What a step of stories tells when it has neither a count nor minutes. */
export const USUAL_STORIES = 2;

/** The kinds of teaching, each on or off. */
export interface GivenTeaching {
  /** Praise, a second try, and being shown the answer. */
  feedback: boolean;
  /** The hand that shows the answer after two silences. */
  hints: boolean;
  prompts: boolean;
  /** The answers can change the child's level. */
  levels: boolean;
}

/** What a plan asks of the activity that plays one of its steps. */
export interface StepContext {
  /** In its phase, from 1. */
  number: number;
  teaching: GivenTeaching;
  count?: number;
  minutes?: number;
  /** A lab's script, which the story game plays in place of its stories alone. */
  script?: string;
  isLast: boolean;
  levelRule: LevelRule;
  /** The child's scores in an activity, in the earlier sessions running at this level. */
  scoresAt(activity: string, level: number): number[];
}

/** As records have it, such as `feedback hints`. */
export function describeTeaching(teaching: GivenTeaching): string {
  const kinds = ['feedback', 'hints', 'prompts', 'levels'] as const;
  return kinds.filter((kind) => teaching[kind]).join(' ') || 'none';
}

/** The setting by which the adult lets a session be spoken by another than the child's condition has. */
export const PLAYED_BY_OPTION = 'plan.played_by';
