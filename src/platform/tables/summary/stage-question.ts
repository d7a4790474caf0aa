import { positionAt } from '../../../core/stage/layout.ts';
import type { Stage, StageObject } from '../../../core/stage/state.ts';
import { emotionMeant, emotionWordIn } from '../../content/questions/emotions.ts';
import { meaningOf } from '../../content/questions/question-kinds.ts';
import type { AskedQuestion, ShownOption } from './asked-question.ts';

/** What the stage alone shows of a question. Under a controller on ROS, it is all that is known. */

const SCENE_PICTURE = /^(.+)-[a-z]+-[pb]$/i;

export const isScene = ({ slot, isAnswerSlot }: StageObject): boolean => slot > 0 && !isAnswerSlot;
export const isFlagged = ({ isCorrect, isIncorrect }: StageObject): boolean => isCorrect || isIncorrect;

export function optionsOn(stage: Stage, time: number, isOption = isFlagged): ShownOption[] {
  const options = stage.objects.filter(isOption).map((object) => {
    const [x, y] = positionAt(stage, object, time);
    return {
      name: object.name,
      x: Math.round(x),
      y: Math.round(y),
      isRight: object.isCorrect,
      ...(isScene(object) && { sceneSlot: object.slot }),
    };
  });
  return options.sort((a, b) => a.x - b.x || b.y - a.y);
}

/** What the tables call an option: its emotion if the question is about feelings, and else its name. */
export function meaningIn({ questionType }: Pick<AskedQuestion, 'questionType'>, name: string): string {
  return meaningOf(questionType === 'feeling' ? 'emotion' : questionType, name);
}

export function describeStage(
  stage: Stage,
  time: number,
): Pick<AskedQuestion, 'story' | 'questionType' | 'options' | 'target'> {
  const right = stage.objects.find(({ isCorrect }) => isCorrect);
  const story = SCENE_PICTURE.exec(stage.objects.find(isScene)?.name ?? '')?.[1];
  let questionType: AskedQuestion['questionType'] = right && isScene(right) ? 'order' : 'unnamed';
  if (right && emotionMeant(emotionWordIn(right.name) ?? '')) questionType = 'feeling';
  return {
    story: story ? `story-${story.toLowerCase()}` : '',
    questionType,
    options: optionsOn(stage, time),
    target: meaningIn({ questionType }, right?.name ?? ''),
  };
}
