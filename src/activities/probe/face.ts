import type { Emotion } from '../../platform/content/questions/emotions.ts';

export interface ProbeFace {
  /** Whose face it is. */
  model: string;
  emotion: Emotion;
  /** What the stage and the tables call it. It ends in its emotion. */
  name: string;
  picture: string;
}
