import type { Archive, SessionInfo } from '../../../core/journal/archive.ts';
import { sittingsIn } from '../../../core/journal/played.ts';
import { type Ending, isMarked, type Planned } from '../../../core/journal/records.ts';
import { isStoryGame, type Playing } from './activity-log.ts';
import type { AskedQuestion } from './asked-question.ts';
import { type FaceCount, probeCounts, taughtFaceCount } from './measure-scores.ts';
import { confusionOf, type FirstTimeCount, firstTimeCountOf, markedQuestions, pressScoreOf } from './scores.ts';
import { type Summary, summarise } from './summary.ts';
import { type TrialCount, trialsInQuestions } from './trial-counts.ts';

export interface QuestionCount extends FirstTimeCount {
  asked: number;
  /** Of those asked, the ones that got a press. */
  answered: number;
}

export interface ActivityOutline extends QuestionCount, Pick<Playing, 'activity' | 'game' | 'level'> {}

/**
 * A sitting in a few figures, for lists and charts. It is plain data, so a server can keep it and send it.
 * Its own level and scores are the story game's alone.
 */
export interface SessionOutline extends Omit<SessionInfo, 'runs'>, QuestionCount {
  /** When it opened. Its page may have stood waiting since `start`. */
  began: number;
  end: number;
  durationMs: number;
  ending?: Ending;
  /** False when nothing was played, as after a start that failed. */
  isPlayed: boolean;
  /** False when it leaves its session to be offered again, as no story or measure was played. */
  usesSession: boolean;
  hasScreen: boolean;
  /** Earlier releases recorded neither. */
  condition?: string;
  phase?: string;
  planned?: Planned;
  /** The scored questions of every activity. */
  trials: TrialCount[];
  level: number | null;
  stories: string[];
  accuracy: number | null;
  firstTry: number | null;
  confusion: [target: string, response: string, count: number][];
  /** One for each PROBE line. */
  probes: FaceCount[];
  taughtFaces: FaceCount;
  /** What was played beside the story game. */
  activities: ActivityOutline[];
}

function countOf(questions: readonly AskedQuestion[]): QuestionCount {
  const asked = markedQuestions(questions);
  const answered = asked.filter((question) => question.answers.some(isMarked));
  return { asked: asked.length, answered: answered.length, ...firstTimeCountOf(asked) };
}

export function outlineOf(summary: Summary): SessionOutline {
  const { runs: _, ...info } = summary.info;
  const { end, durationMs, ending, usesSession, hasScreen, facts, story, stories, playings } = summary;
  const { questions, answers } = summary.storyGame;
  // A lab's own node names itself on its stories.
  const isOfNode = story?.activity !== undefined;
  const { accuracy, firstTry } = pressScoreOf(answers);
  return {
    ...info,
    runNumber: facts?.runNumber ?? 0,
    began: facts?.time ?? info.start,
    end,
    durationMs,
    ending,
    isPlayed: summary.isSitting,
    usesSession,
    hasScreen,
    condition: facts?.condition,
    phase: facts?.phase,
    planned: facts?.planned,
    trials: trialsInQuestions(summary.questions),
    level: isOfNode ? null : summary.level,
    stories,
    ...countOf(questions),
    accuracy,
    firstTry,
    probes: probeCounts(summary.questions),
    taughtFaces: taughtFaceCount(questions),
    activities: playings
      .filter((playing) => !isStoryGame(playing))
      .map((playing) => {
        const { activity, game, level } = playing;
        return { activity, game, level, ...countOf(summary.of(playing).questions) };
      }),
    confusion: [...confusionOf(answers)].flatMap(([target, row]) =>
      [...row].map(([response, count]): [string, string, number] => [target, response, count]),
    ),
  };
}

export async function outlinesIn(archive: Archive): Promise<SessionOutline[]> {
  const outlines: SessionOutline[] = [];
  for (const info of await sittingsIn(archive, await archive.runs()))
    outlines.push(outlineOf(await summarise(archive, info)));
  return outlines;
}
