import { quote } from '../../../../core/util/errors.ts';
import { cardFor, wordsOnCard } from '../cards.ts';
import type { QuestionDraft, QuestionKind, QuestionOption } from '../question-kind.ts';

/** A word that happens to name a picture would stand out among words that do not. */
function warnOfMix(options: QuestionOption[], { hasPicture, warn }: QuestionDraft): void {
  const words = options.filter(({ picture = '' }) => wordsOnCard(picture) !== undefined);
  const [pictured, plain] = [true, false].map((is) => words.find(({ picture = '' }) => hasPicture(picture) === is));
  if (pictured && plain)
    warn(
      'answers',
      `${quote(pictured.name)} is shown as a picture, and ${quote(plain.name)} as words. Add ${plain.name}.png, or reword one, so that they look alike.`,
    );
}

/** "What should Sam do?", answered with pictures or words. */
export const CHOICE_QUESTION: QuestionKind = {
  heading: null,
  askedAt: 'end',
  choosesAmong: 'cards',
  movesLevel: false,
  suits: () => true,
  meaningOf: (name) => name,
  complete(draft) {
    const options = draft.answers.map((answer) => cardFor(answer, draft.wording));
    warnOfMix(options, draft);
    return { options, feedback: '' };
  },
};
