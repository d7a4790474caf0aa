import type { Activity } from '../activity.ts';
import type { Result } from '../play-state.ts';

const USUAL_PICTURE = 'ball';
const SECONDS = 30;

export const pictureOf = ({ picture = USUAL_PICTURE }: Pick<Activity, 'picture'>): string => picture;

/** Lets the child choose among activities. Its metric `chosen` counts from 1, and a silent child gets the first. */
export function choiceAmong(activities: readonly Activity[]): Activity {
  const options = activities.map((each) => ({ name: each.name, picture: pictureOf(each), label: each.title }));
  const placeOf = (result: Result | undefined): number => options.findIndex(({ name }) => name === result?.response);
  return {
    name: 'choice',
    title: 'The choice of an activity',
    play: async (game) => void (await game.choose({ text: '{hint to choose}', options, seconds: SECONDS })),
    metrics: ([result]) => ({ chosen: placeOf(result) + 1 }),
  };
}
