import { choiceOption, numberOption, type Option, textOption, wholeOption } from '../nodes/options.ts';
import type { Activity } from './activity.ts';
import { minutesOfPlaying } from './plan/expected-minutes.ts';

/** A lab's activity without its code, which runs in no page. The server sends it, so that a plan's editor has its form. */

type OptionOutline = Omit<Option, 'parse' | 'offers'>;

export interface ActivityOutline
  extends Pick<Activity, 'name' | 'title' | 'picture' | 'summary' | 'levels' | 'isOnRos'> {
  options: Record<string, OptionOutline>;
  /** With its usual options. */
  minutes?: number;
}

const mapValues = <From, To>(all: Record<string, From>, change: (each: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(all).map(([key, each]) => [key, change(each)]));

export function outlineOf(activity: Activity): ActivityOutline {
  const { name, title, picture, summary, levels, isOnRos } = activity;
  const options = mapValues(activity.options ?? {}, ({ parse: _, offers: __, ...outline }) => outline);
  return { name, title, picture, summary, levels, isOnRos, options, minutes: minutesOfPlaying(activity, {}) };
}

function parserOf({ choices: [first, ...others] = [], range }: OptionOutline): Option['parse'] {
  if (first !== undefined) return choiceOption(first, ...others).parse;
  return (range ? (range.isWhole ? wholeOption : numberOption)(0, range.least, range.most) : textOption('')).parse;
}

/** It can be shown and its options checked, but it cannot be played. */
export function activityFrom({ options, minutes, ...outline }: ActivityOutline): Activity {
  return {
    ...outline,
    options: mapValues(options, (option) => ({ ...option, parse: parserOf(option) })),
    ...(minutes !== undefined && { expectedMinutes: () => minutes }),
  };
}
