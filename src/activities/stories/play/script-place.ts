import { addToCrc } from '../../../core/util/crc32.ts';
import { matchLists } from '../../../core/util/match-lists.ts';
import { flagsSetBy } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';

/** Names a script's lines, and finds a place among them again after the script has been edited. */

const MAX_MATCHED_LINES = 3000;

/** The first letter of a line's name. */
const [QUESTION, WAIT, CALL, OTHER] = ['q', 'w', 'c', '-'];

/** What makes a line the same line. Counts, time limits and wrong answers can change and leave it so. */
function identityOf(line: Line): [kind: string, ...facts: unknown[]] {
  const { place: _, tags: __, isSinceFirstRelease: ___, ...instruction } = line;
  const flags = flagsSetBy(line);
  if (flags) return [QUESTION, flags.correct[0]];
  if (line.op === 'wait') return [WAIT, line.event];
  if (line.op === 'repeat' || line.op === 'askSheet') return [CALL, line.op, line.file];
  if (line.op === 'probeFaces') return [CALL, line.op, line.folder];
  if (line.op === 'playActivity') return [CALL, line.op, line.name];
  return [OTHER, instruction];
}

function nameOf(line: Line): string {
  const [kind, ...facts] = identityOf(line);
  return kind + addToCrc(0, new TextEncoder().encode(JSON.stringify(facts))).toString(36);
}

const named = new WeakMap<Line[], string>();

/** A short name for each line, with spaces between. It is worked out once, as each line said stores a checkpoint. */
export function lineNames(lines: Line[]): string {
  const names = named.get(lines) ?? lines.map(nameOf).join(' ');
  named.set(lines, names);
  return names;
}

/** What is going on at a place, and so must still be in the script. */
export interface Doing {
  /** The line before the place has called a script, which is still running. */
  isCalling: boolean;
  /** The answers of the last question before the place are still on the stage. */
  showsAnswers: boolean;
  /** The child has made a try at the next WAIT. */
  hasTried: boolean;
  /** The line at the place is an activity that has begun. */
  isInActivity: boolean;
}

const waitsIn = (names: string[]): number => names.filter((name) => name.startsWith(WAIT)).length;

/** One script's line names, before and after an edit. */
class Edit {
  readonly #before: string[];
  readonly #after: string[];
  readonly #matches: (number | undefined)[];

  constructor(before: string[], after: string[]) {
    this.#before = before;
    this.#after = after;
    this.#matches = matchLists(before, after);
  }

  /** The same line, or if it is gone, whatever follows the last line before it that is left. */
  placeOf(index: number, { isCalling }: Doing): number {
    const lastKept = this.#matches.slice(0, index).findLast((match) => match !== undefined) ?? -1;
    return (isCalling ? undefined : this.#matches[index]) ?? lastKept + 1;
  }

  keepsWhatIsGoingOn(index: number, place: number, doing: Doing): boolean {
    const before = this.#before;
    const isKept = (line: number): boolean => this.#matches[line] !== undefined;
    if (doing.isCalling) return isKept(index - 1);
    if (doing.isInActivity) return isKept(index);
    const wait = before.findIndex((name, line) => line >= index && name.startsWith(WAIT));
    if ((wait === index || doing.hasTried) && !isKept(wait)) return false;
    const question = before.slice(0, index).findLastIndex((name) => name.startsWith(QUESTION));
    if (!doing.showsAnswers || question < 0) return true;
    // An open question must still be open, and an answered one answered.
    const waitsSince = waitsIn(this.#after.slice(this.#matches[question], place));
    return isKept(question) && waitsSince === waitsIn(before.slice(question, index));
  }

  /** Whether a question or a call that the child has passed has been moved to after their place. */
  asksAgain(index: number, place: number): boolean {
    const kept = new Set(this.#matches);
    const added = new Set(this.#after.filter((_, line) => line >= place && !kept.has(line)));
    const gone = this.#before.slice(0, index).filter((_, line) => this.#matches[line] === undefined);
    return gone.some((name) => (name.startsWith(QUESTION) || name.startsWith(CALL)) && added.has(name));
  }
}

/** Where the line at `index` of a script with these names is among `lines`. Undefined if play cannot go on there. */
export function findPlace(names: string, index: number, lines: Line[], doing: Doing): number | undefined {
  if (names === lineNames(lines)) return index;
  const [before, after] = [names.split(' '), lineNames(lines).split(' ')];
  if (Math.max(before.length, after.length) > MAX_MATCHED_LINES) return undefined;
  const edit = new Edit(before, after);
  const place = edit.placeOf(index, doing);
  return edit.keepsWhatIsGoingOn(index, place, doing) && !edit.asksAgain(index, place) ? place : undefined;
}
