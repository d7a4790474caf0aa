import { stemOf } from '../../../messages/names.ts';
import { quote } from '../../../util/errors.ts';
import type { QuestionKind } from '../question-kind.ts';

/** "What happened first?", answered by touching a scene. */
export const ORDER_QUESTION: QuestionKind = {
  heading: /\border\b/,
  askedAt: 'end',
  choosesAmong: 'scenes',
  movesLevel: false,
  meaningOf: (name) => name,
  complete({ answers, scenePictures, warn, error }) {
    const scenes = answers.map((answer) => scenePictures[Number(/^(?:scene)? ?(\d+)$/.exec(answer)?.[1]) - 1]);
    for (const [index, scene] of scenes.entries()) {
      if (scene) continue;
      const report = index === 0 ? error : warn;
      report(
        'answers',
        `${quote(answers[index])} is not one of this level's scenes, scene1 to scene${scenePictures.length}.`,
      );
    }
    if (!scenes[0]) return undefined;
    const options = scenes.flatMap((scene, index) => (scene ? { name: stemOf(scene), isRight: index === 0 } : []));
    return { options, feedback: '' };
  },
};
