import { numberIn } from '../../../activities/stories/sheets/story-columns.ts';
import { isEnglish } from '../../../formats/language-tag.ts';
import type { Wording } from '../../../platform/content/languages/wording.ts';
import type { Emotion } from '../../../platform/content/questions/emotions.ts';
import { type Answer, type AnswerKind, type Level, type Question, removedAt, replacedAt, sceneOf } from './draft.ts';
import { isMidwayHeading } from './write-sheet.ts';

/** New questions, and changes to a level's. */

const HEADINGS = { end: 'Question', midway: 'Midway Question', order: 'Story order question' };
const PLEASANT: Emotion[] = ['happy', 'excited', 'calm', 'surprised'];

function freeHeading({ questions }: Level, kind: keyof typeof HEADINGS): string {
  const isLike = (heading: string): boolean =>
    isMidwayHeading(heading)
      ? kind === 'midway'
      : /\border\b/i.test(heading) === (kind === 'order') && kind !== 'midway';
  const numbers = questions.filter(({ heading }) => isLike(heading)).map(({ heading }) => numberIn(heading));
  return `${HEADINGS[kind]} ${Math.max(0, ...numbers) + 1}`;
}

export const feelingWord = (feeling: Emotion, wording: Wording): string => wording.wordFor(feeling) ?? feeling;

/** Two that nobody would mistake for the right one. */
function contrastsWith(feeling: Emotion): Emotion[] {
  return PLEASANT.includes(feeling) ? ['sad', 'mad'] : ['happy', feeling === 'bored' ? 'excited' : 'calm'];
}

const firstIsRight = (texts: string[]): Answer[] => texts.map((text, index) => ({ text, isRight: index === 0 }));

/** `scene` is the one beside which it is added, and `who` and `feeling` are for a question about feelings. */
export function withQuestionAdded(
  level: Level,
  { kind, scene, who = '', feeling = 'happy' }: { kind: AnswerKind; scene?: number; who?: string; feeling?: Emotion },
  wording: Wording,
): Level {
  const scenes = level.scenes.map((_, index) => ({ text: `scene${index + 1}`, isRight: index === (scene ?? 0) }));
  const answers: Record<AnswerKind, Answer[]> = {
    feelings: firstIsRight([feeling, ...contrastsWith(feeling)].map((each) => feelingWord(each, wording))),
    'yes or no': firstIsRight((['yes', 'no'] as const).map((word) => wording.wordFor(word) ?? word)),
    cards: [],
    scenes,
  };
  const question: Question = {
    heading: freeHeading(level, kind === 'scenes' ? 'order' : 'end'),
    kind,
    text: kind === 'feelings' && isEnglish(wording.language) ? `How did ${who} feel?` : '',
    answers: answers[kind],
    // A scene that glowed would give the answer away.
    ...(kind !== 'scenes' && scene !== undefined && { about: scene }),
    feedback: '',
    seconds: '',
    type: kind === 'cards' ? 'choice' : '',
  };
  return { ...level, questions: [...level.questions, question] };
}

export function withQuestion(level: Level, index: number, change: Partial<Question>): Level {
  return { ...level, questions: replacedAt(level.questions, index, (question) => ({ ...question, ...change })) };
}

/** The words that followed a midway question stay in their scene. */
export function withoutQuestion(level: Level, index: number): Level {
  const { midway } = level.questions[index] ?? {};
  const rest = { ...level, questions: removedAt(level.questions, index) };
  if (!midway?.textAfter) return rest;
  const joined = (text: string): string => `${text} ${midway.textAfter}`.trim();
  const before = level.questions.slice(0, index).findLastIndex((other) => other.midway?.scene === midway.scene);
  const earlier = level.questions[before]?.midway;
  if (earlier) return withQuestion(rest, before, { midway: { ...earlier, textAfter: joined(earlier.textAfter) } });
  return {
    ...rest,
    scenes: replacedAt(level.scenes, midway.scene, (scene) => ({ ...scene, text: joined(scene.text) })),
  };
}

/** When it is asked: `during` a scene, or after the story, with a scene lit or none. It keeps its index. */
export function withQuestionPlaced(level: Level, index: number, scene: number | undefined, during: boolean): Level {
  const old = level.questions[index];
  if (!old || (sceneOf(old) === scene && (old.midway !== undefined) === during)) return level;
  const { about: _, midway: __, ...question } = old;
  const rest = withoutQuestion(level, index);
  const keepsHeading = isMidwayHeading(old.heading) === during;
  const heading = keepsHeading
    ? old.heading
    : freeHeading(rest, during ? 'midway' : old.kind === 'scenes' ? 'order' : 'end');
  const place = scene === undefined ? {} : during ? { midway: { scene, textAfter: '' } } : { about: scene };
  const questions = [...rest.questions];
  questions.splice(index, 0, { ...question, heading, ...place });
  return { ...rest, questions };
}
