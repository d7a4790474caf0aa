import { objectNameOf } from '../../../../core/messages/names.ts';
import { plainDigits } from '../../../../core/util/digits.ts';
import { quote } from '../../../../core/util/errors.ts';
import type { QuestionKind } from '../question-kind.ts';

/** `scene2` or `2`, in any script's digits, counted from 0. */
export function sceneIndexIn(text: string): number {
  return Number(/^(?:scene)? ?(\d+)$/i.exec(plainDigits(text))?.[1]) - 1;
}

export function notAScene(text: string, scenes: number): string {
  return `${quote(text)} is not one of this level's scenes, scene1 to scene${scenes}.`;
}

/** "What happened first?", answered by touching a scene. */
export const ORDER_QUESTION: QuestionKind = {
  heading: /\border\b/,
  askedAt: 'end',
  choosesAmong: 'scenes',
  movesLevel: false,
  suits: ({ answers }, isNamed) => isNamed || answers.every(({ text }) => /^scene ?\p{Nd}+$/iu.test(text)),
  meaningOf: (name) => name,
  complete({ answers, scenePictures, warn, error }) {
    const found = answers.map((answer) => ({ ...answer, scene: scenePictures[sceneIndexIn(answer.text)] }));
    const lost = found.filter(({ scene }) => !scene);
    for (const { text, isRight } of lost)
      (isRight ? error : warn)('answers', notAScene(text.toLowerCase(), scenePictures.length));
    if (lost.some(({ isRight }) => isRight) || lost.length === found.length) return undefined;
    return {
      options: found.flatMap(({ scene, isRight }) => (scene ? { name: objectNameOf(scene), isRight } : [])),
      feedback: '',
    };
  },
};
