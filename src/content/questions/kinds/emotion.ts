import { quote } from '../../../util/errors.ts';
import { emotionOf, misspeltEmotion } from '../emotions.ts';
import type { QuestionDraft, QuestionKind } from '../question-kind.ts';

/** Whose faces answer a question: the first of the characters that it names. */
function subjectOf({ text, characters, warn }: QuestionDraft): string {
  const longestFirst = [...characters].sort((a, b) => b.length - a.length);
  const firstNamed = (ending: string): string | undefined => {
    if (characters.length === 0) return undefined;
    const names = longestFirst.map((name) => name.replace(/[^\p{L}\p{N} ]/gu, '.')).join('|');
    const match = new RegExp(`(?<!\\p{L})(${names})${ending}`, ending ? 'iu' : 'u').exec(text)?.[1];
    return longestFirst.find((name) => name.toLowerCase() === match?.toLowerCase()) ?? match;
  };
  const named = firstNamed('(?!\\p{L})');
  if (named) return named;
  const capitalised = text.match(/\p{Lu}\p{L}*/gu)?.[1];
  const guess = firstNamed('') || capitalised || characters[0] || 'Someone';
  warn('text', `The question names nobody from Characters as a whole word, so it shows the faces of ${guess}.`);
  return guess;
}

function checkAnswers({ answers, answerSlots, warn }: QuestionDraft): void {
  for (const emotion of answers) {
    const meant = misspeltEmotion(emotion);
    if (meant) warn('answers', `${quote(emotion)} looks misspelled. Did you mean ${meant}?`);
  }
  if (answers.length === 1) warn('answers', 'There is only one answer. Put commas between the answers.');
  if (answers.length > answerSlots)
    warn('answers', `There are ${answers.length} answers for this level's ${answerSlots} slots. All are shown.`);
}

/** "How did Lisa feel?", answered with one of Lisa's faces. */
export const EMOTION_QUESTION: QuestionKind = {
  heading: null,
  askedAt: 'end',
  choosesAmong: 'faces',
  movesLevel: true,
  meaningOf: emotionOf,
  complete(draft) {
    checkAnswers(draft);
    const subject = subjectOf(draft);
    const who = subject
      .toLowerCase()
      .replace(/['’./\\]/g, '')
      .replaceAll(' ', '_');
    const options = draft.answers.map((emotion, index) => ({
      name: `${who}_${emotion}`,
      picture: `answers/${who}_${emotion}.png`,
      isRight: index === 0,
    }));
    return { options, feedback: draft.wording.felt(subject, draft.answers[0] ?? '') };
  },
};
