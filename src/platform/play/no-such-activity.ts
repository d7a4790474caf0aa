import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';

export function noSuchActivity(name: string, known: readonly string[]): string {
  const help = suggestion(name, known) || ` There are: ${known.join(', ')}. Serve your own with opal serve --activity.`;
  return `There is no activity named ${quote(name)}.${help}`;
}
