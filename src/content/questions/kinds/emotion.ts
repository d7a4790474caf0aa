import { quote } from '../../../util/errors.ts';
import { PICTURE_FILE } from '../../files/content.ts';
import { isEnglish } from '../../languages/language-tag.ts';
import { cardFor, yesOrNo } from '../cards.ts';
import { emotionMeant, emotionOf, isEmotionWord, misspeltEmotion } from '../emotions.ts';
import type { QuestionDraft, QuestionKind, QuestionOption, TypedAnswer } from '../question-kind.ts';
import { faceName, namedCharacter, subjectOf } from '../subject.ts';

const faceOption = (name: string, isRight: boolean): QuestionOption => ({
  name,
  picture: `answers/${name}.png`,
  isRight,
});

/** Whether the question, its answers or the lab's pictures show that it is about feelings. */
export function showsFeelings(draft: QuestionDraft): boolean {
  const { text, answers, wording, hasPicture } = draft;
  const isFeeling = (word: string): boolean =>
    isEmotionWord(word) || wording.emotionOf(word) !== undefined || wording.isWord('other feelings', word);
  if (answers.some((answer) => isFeeling(answer.text)) || wording.asksFeelings(text)) return true;
  const subject = subjectOf(draft);
  return (
    answers.every((answer) => emotionMeant(answer.text)) ||
    answers.some((answer) => hasPicture(`answers/${faceName(subject, answer.text)}`))
  );
}

function suits(draft: QuestionDraft): boolean {
  const { answers, wording } = draft;
  if (answers.every(({ text }) => PICTURE_FILE.test(text) || yesOrNo(text, wording))) return false;
  if (showsFeelings(draft)) return true;
  // In a language that we cannot read, one word about a character is most often a feeling.
  return (
    !wording.knowsFeelings && namedCharacter(draft) !== undefined && answers.every(({ text }) => !text.includes(' '))
  );
}

/** With no subject, the faces are nobody's in particular. */
function optionFor(answer: TypedAnswer, subject: string | undefined, draft: QuestionDraft): QuestionOption {
  const { text, isRight } = answer;
  const { wording, hasPicture, warn } = draft;
  if (PICTURE_FILE.test(text)) return cardFor(answer, wording);
  const emotion = wording.emotionOf(text) ?? emotionMeant(text);
  if (subject === undefined)
    return emotion ? { name: emotion, picture: `faces/${emotion}`, isRight } : cardFor(answer, wording);
  const asTyped = faceOption(faceName(subject, text), isRight);
  if (isEnglish(wording.language)) {
    const meant = misspeltEmotion(text.toLowerCase());
    if (meant) warn('answers', `${quote(text.toLowerCase())} looks misspelled. Did you mean ${meant}?`);
    return asTyped;
  }
  if (hasPicture(`answers/${asTyped.name}`) || isEmotionWord(text)) return asTyped;
  if (emotion) return faceOption(faceName(subject, emotion), isRight);
  warn(
    'answers',
    `There is no face for ${quote(text)}, so it is shown as a word. Add the picture ${asTyped.name}.png.`,
  );
  return cardFor(answer, wording);
}

/** "How did Lisa feel?", answered with one of Lisa's faces. */
export const EMOTION_QUESTION: QuestionKind = {
  heading: null,
  askedAt: 'end',
  choosesAmong: 'faces',
  movesLevel: true,
  suits,
  meaningOf: emotionOf,
  complete(draft) {
    const right = draft.answers.find(({ isRight }) => isRight)?.text;
    // "How do you feel?" has no right answer, and is about nobody in the story.
    const subject = right === undefined ? namedCharacter(draft) : subjectOf(draft);
    if (subject && !namedCharacter(draft))
      draft.warn(
        'text',
        `The question names nobody from Characters as a whole word, so it shows the faces of ${subject}.`,
      );
    const options = draft.answers.map((answer) => optionFor(answer, subject, draft));
    const isSayable = subject && right && !PICTURE_FILE.test(right);
    return { options, feedback: isSayable ? draft.wording.felt(subject, right.toLowerCase()) : '' };
  },
};
