import { suggestion } from '../../core/util/spelling.ts';
import { gestureFor } from '../nodes/robot-text.ts';
import { placeholderKey } from '../study/names.ts';
import { PLACEHOLDER_OF, ROSTER_COLUMNS } from '../study/roster-columns.ts';

/** Finds the parts of a line of robot text that are not spoken as they were typed. */

export interface UnsaidText {
  /** `action` is one that the toucan acts, and `other action` one that only a robot might. */
  kind: 'action' | 'other action' | 'words' | 'placeholder' | 'sign';
  message: string;
}

const MARKUP = /<([^<>]*)>|\[([^[\]]*)\]|[<>[\]]/g;
const ONE_ACTION = /^\s*([^\s,]+)\s*(,\s*n?b\s*)?$/i;
const CURE = 'To have it said, take the brackets away.';

function unsaidAction(typed: string, inner: string): UnsaidText {
  const name = ONE_ACTION.exec(inner)?.[1];
  if (name && gestureFor(name))
    return { kind: 'action', message: `${typed} is not said: the toucan acts it instead. ${CURE}` };
  const message = `${typed} is not said, as < and > hold the name of a robot’s action. ${CURE}`;
  return { kind: name ? 'other action' : 'words', message };
}

function unsaidPlaceholder(typed: string, inner: string, columns: readonly string[] | undefined): UnsaidText[] {
  const known = [...Object.values(PLACEHOLDER_OF), ...ROSTER_COLUMNS, ...(columns ?? [])];
  if (known.includes(placeholderKey(inner))) return [];
  const why = columns ? 'as the roster has no column of that name' : 'unless the roster has a column of that name';
  return [{ kind: 'placeholder', message: `${typed} is not said, ${why}.${suggestion(inner, known) || ` ${CURE}`}` }];
}

/** `columns` are the roster's own, and undefined where there is no roster to look at. */
export function unsaidIn(text: string, columns: readonly string[] | undefined): UnsaidText[] {
  return [...text.matchAll(MARKUP)].flatMap(([typed, action, placeholder]): UnsaidText[] => {
    if (action !== undefined) return [unsaidAction(typed, action)];
    if (placeholder !== undefined) return unsaidPlaceholder(typed, placeholder, columns);
    return [{ kind: 'sign', message: `The sign ${typed} is not said or shown. Write it in words, or take it away.` }];
  });
}
