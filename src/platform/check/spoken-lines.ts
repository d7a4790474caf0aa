import type { Place } from '../../formats/problems.ts';
import { parseRobotText } from '../nodes/robot-text.ts';
import { placeholderKey } from '../study/names.ts';

export const PLACEHOLDER = /\[[^[\]]*\]/g;

/** Everything that the robot may be given to say, each with the first place that has it. */
export class SpokenLines {
  readonly all = new Map<string, Place>();

  add(text: string, place: Place): void {
    if (!this.all.has(text)) this.all.set(text, place);
  }
}

/** A line as the toucan says it: without its actions, in the parts that they make, and with its placeholders. */
export function spokenParts(text: string): string[] {
  const keys = (text.match(PLACEHOLDER) ?? []).map((placeholder) => placeholderKey(placeholder.slice(1, -1)));
  const beats = parseRobotText(text, Object.fromEntries(keys.map((key) => [key, `[${key}]`])));
  return beats.map(({ words }) => words).filter((words) => words !== '');
}
