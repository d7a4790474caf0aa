import { type Archive, type SessionInfo, sessionsOf } from '../archive.ts';
import { type Ending, isMarked } from '../records.ts';
import { type FaceCount, probeCounts, taughtFaceCount } from './measure-scores.ts';
import { confusionOf, type FirstTimeCount, firstTimeCountOf, pressScoreOf, storyQuestions } from './scores.ts';
import { type Summary, summarise } from './summary.ts';

/** A sitting in a few figures, for lists and charts. It is plain data, so a server can keep it and send it. */
export interface SessionOutline extends Omit<SessionInfo, 'runs'>, FirstTimeCount {
  end: number;
  ending?: Ending;
  /** False when nothing was played, as after a start that failed. */
  isPlayed: boolean;
  hasScreen: boolean;
  /** Earlier releases recorded neither. */
  condition?: string;
  phase?: string;
  level: number | null;
  stories: string[];
  asked: number;
  /** Of those asked, the ones that got a press. */
  answered: number;
  accuracy: number | null;
  firstTry: number | null;
  confusion: [target: string, response: string, count: number][];
  /** One for each PROBE line. A server of an earlier release sends neither. */
  probes?: FaceCount[];
  taughtFaces?: FaceCount;
}

export function outlineOf(summary: Summary): SessionOutline {
  const { runs, ...info } = summary.info;
  const { end, ending, hasScreen, facts, level, stories, answers } = summary;
  const asked = storyQuestions(summary.questions);
  const { accuracy, firstTry } = pressScoreOf(answers);
  return {
    ...info,
    end,
    ending,
    isPlayed: facts !== undefined || runs.some(({ sitting }) => sitting === undefined),
    hasScreen,
    condition: facts?.condition,
    phase: facts?.phase,
    level,
    stories,
    asked: asked.length,
    answered: asked.filter((question) => question.answers.some(isMarked)).length,
    ...firstTimeCountOf(asked),
    accuracy,
    firstTry,
    probes: probeCounts(summary.questions),
    taughtFaces: taughtFaceCount(summary.questions),
    confusion: [...confusionOf(answers)].flatMap(([target, row]) =>
      [...row].map(([response, count]): [string, string, number] => [target, response, count]),
    ),
  };
}

export async function outlinesIn(archive: Archive): Promise<SessionOutline[]> {
  const outlines: SessionOutline[] = [];
  for (const info of sessionsOf(await archive.runs())) outlines.push(outlineOf(await summarise(archive, info)));
  return outlines;
}
