import type { NextSession } from '../next-session.ts';
import type { Speaker } from './next-in-plan.ts';

/** What the adult must agree to before a planned session starts, and who then speaks in it. */

export interface StartCaution {
  /** Follows the child's name, as a dialog's title. */
  title: string;
  text: string;
  /** The words of the button that starts the session all the same. */
  action: string;
}

export interface Speaking {
  speaker: Speaker;
  /** The adult has chosen this speaker in place of the condition's. */
  isInstead: boolean;
}

export function planCautions({ inPlan, robotProblem, lacksSession }: NextSession): StartCaution[] {
  if (!inPlan) return [];
  return [
    lacksSession !== undefined && {
      title: 'may be in another phase',
      text: `This tablet has no record of session ${lacksSession}, so it may choose the wrong phase. Bring it in reach of the server first if you can.`,
      action: 'Start all the same',
    },
    inPlan.isEarly && {
      title: 'is not due yet',
      text: `${inPlan.text}. A session that is played early counts all the same.`,
      action: 'Start early',
    },
    robotProblem !== undefined && {
      title: 'cannot play with the robot',
      text: `${describeNoRobot(inPlan.condition, robotProblem)} If the toucan speaks instead, the records say so.`,
      action: 'Play with the toucan',
    },
  ].filter((caution) => caution !== false);
}

export function describeNoRobot(condition: string, robotProblem: string): string {
  return `In the condition “${condition}”, a robot speaks, but ${robotProblem}.`;
}

/** For an adult who has agreed to `planCautions`. Undefined where the plan names no speaker. */
export function speakingIn({ inPlan, robotProblem }: NextSession, wantsToucan = false): Speaking | undefined {
  if (!inPlan?.speaker) return undefined;
  const speaker = wantsToucan || robotProblem ? 'toucan' : inPlan.speaker;
  return { speaker, isInstead: speaker !== inPlan.speaker };
}
