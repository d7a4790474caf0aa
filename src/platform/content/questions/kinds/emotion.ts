import { quote } from '../../../../core/util/errors.ts';
import { PICTURE_FILE } from '../../../../formats/files/content.ts';
import { isEnglish, UNKNOWN_LANGUAGE } from '../../../../formats/language-tag.ts';
import { cardFor, yesOrNo } from '../cards.ts';
import { emotionMeant, emotionOf, isEmotionWord, misspeltEmotion } from '../emotions.ts';
import type { QuestionDraft, QuestionKind, QuestionOption, TypedAnswer } from '../question-kind.ts';
import { faceName, namedCharacter, ownCastName, subjectOf } from '../subject.ts';

const faceOption = (name: string, isRight: boolean): QuestionOption => ({
  name,
  picture: `answers/${name}.png`,
  isRight,
});

/** How plainly a question is about feelings, by its words, its answers and the lab's pictures. */
function feelingsIn(draft: QuestionDraft): 'plain' | 'doubtful' | undefined {
  const { text, answers, wording, hasPicture } = draft;
  if (answers.every((answer) => PICTURE_FILE.test(answer.text) || yesOrNo(answer.text, wording))) return undefined;
  const isFeeling = (word: string): boolean =>
    isEmotionWord(word) || wording.emotionOf(word) !== undefined || wording.isWord('other feelings', word);
  const feelings = answers.filter((answer) => isFeeling(answer.text)).length;
  if (feelings * 2 > answers.length || answers.every((answer) => emotionMeant(answer.text))) return 'plain';
  const isAboutSomeone = namedCharacter(draft) !== undefined;
  if (wording.asksFeelings(text) && (isAboutSomeone || feelings > 0)) return 'plain';
  const subject = subjectOf(draft);
  if (answers.some((answer) => hasPicture(`answers/${faceName(subject, answer.text)}`))) return 'plain';
  if (feelings > 0) return 'doubtful';
  // In a language that we cannot read, single words are most often feelings.
  const areWords = answers.every((answer) => /^[\p{L}\p{M}-]+$/u.test(answer.text));
  return !wording.knowsFeelings && areWords && (isAboutSomeone || wording.language === UNKNOWN_LANGUAGE)
    ? 'doubtful'
    : undefined;
}

function suits(draft: QuestionDraft, isNamed: boolean): boolean {
  const found = feelingsIn(draft);
  return found === 'plain' || (found === 'doubtful' && (isNamed || !draft.hasType));
}

/** With no subject, the faces are nobody's in particular. */
function optionFor(answer: TypedAnswer, subject: string | undefined, draft: QuestionDraft): QuestionOption {
  const { text, isRight } = answer;
  const { wording, hasPicture, warn } = draft;
  if (PICTURE_FILE.test(text)) return cardFor(answer, wording);
  const emotion = wording.emotionOf(text) ?? emotionMeant(text);
  if (subject === undefined)
    return emotion ? { name: emotion, picture: `faces/${emotion}`, isRight } : cardFor(answer, wording);
  const own = emotion && draft.storyId && `${ownCastName(draft.storyId, subject)}_${emotion}`;
  if (own && hasPicture(`answers/${own}`)) return faceOption(own, isRight);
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
    if (!draft.hasType && feelingsIn(draft) === 'doubtful')
      draft.warn(
        'answers',
        'This is taken for a question about feelings, which shows faces and counts toward the level. Give it the type emotion if that is right, or else choice.',
      );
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
