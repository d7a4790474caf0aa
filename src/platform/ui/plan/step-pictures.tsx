import type { JSX } from 'preact';
import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { Activity } from '../../play/activity.ts';
import { pictureOf } from '../../play/plan/child-choice.ts';
import { type PlanStep, USUAL_SCRIPT } from '../../study/plan/plan.ts';
import { ContentPicture } from '../content-picture.tsx';

const SCRIPT_PICTURE = 'activities/script-tile';

/** A step's picture, or for a choice those of its activities. */
export function StepPictures(props: {
  step: PlanStep;
  activities: readonly Activity[];
  content: Content;
}): JSX.Element {
  const { step, activities, content } = props;
  const of = (name: string): string => pictureOf(activities.find((each) => each.name === name) ?? {});
  const pictures =
    'script' in step
      ? [step.script === USUAL_SCRIPT ? of(USUAL_ACTIVITY) : SCRIPT_PICTURE]
      : ('among' in step ? step.among : [step]).map(({ activity }) => of(activity));
  return (
    <span class="plan-pictures">
      {pictures.map((name, index) => (
        <ContentPicture key={`${index} ${name}`} content={content} name={name} />
      ))}
    </span>
  );
}
