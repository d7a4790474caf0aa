import type { GestureName } from '../../core/stage/sidekick-gestures.ts';
import { placeholderKey } from '../study/names.ts';

/** A robot line as the stand-in performs it: each beat starts its gestures, then says its words. */
export interface Beat {
  gestures: GestureName[];
  /** Whether the words wait for the gestures to finish. */
  blocks: boolean;
  words: string;
}

// Robots name their actions freely, so each gesture takes whatever comes close.
const GESTURES: [RegExp, GestureName][] = [
  [/shake|^no$|mad|angry|frustrat/, 'shake'],
  [/nod|^yes$|agree/, 'nod'],
  [/tilt|think|confus|puzzl|anticipat|curious/, 'tilt'],
  [/look/, 'look'],
  [/bounce|excit|dance|jump|celebrat/, 'bounce'],
  [/wave|hello|bye/, 'wave'],
  [/smile|happy|calm|laugh|proud/, 'smile'],
  [/sad|guilt|bored|sigh|frown/, 'droop'],
  [/sur?pris|gasp/, 'startle'],
  [/scared|nervous|afraid|worr/, 'tremble'],
  [/flap/, 'FlapWings'],
];

export function gestureFor(action: string): GestureName | undefined {
  return GESTURES.find(([pattern]) => pattern.test(action.toLowerCase()))?.[1];
}

function withoutOuterQuotes(text: string): string {
  const inner = /^["“](.*)["”]$/s.exec(text)?.[1];
  // In `"Wow," said Bo. "Look!"` the next quote closes the first, so the outer two are not a pair.
  return inner === undefined || /^[^"“”]*\S["”]/.test(inner) ? text : inner;
}

function tidy(words: string): string {
  const text = words
    .replace(/\[[^[\]<>]+\]|[<>[\]]/g, (match) => (match.length > 1 ? match : ''))
    .replace(/\s+/g, ' ')
    .replace(/ ([,.!?;:。，！？،؟।])/g, '$1')
    // A name that was left out leaves its comma behind.
    .replace(/[,，،]([.!?。！？؟])/g, '$1');
  return /[\p{L}\p{N}]/u.test(text) ? text.replace(/^[ ,.!?;:]+/, '').trim() : '';
}

/** `names` fills in `[child-name]` and the like; a name that it lacks is left out. */
export function parseRobotText(text: string, names: Record<string, string>): Beat[] {
  const filled = withoutOuterQuotes(text.trim()).replace(/\[([^[\]]*)\]/g, (_, name: string) => {
    const key = placeholderKey(name);
    return Object.hasOwn(names, key) ? (names[key] ?? '') : '';
  });
  let beat: Beat = { gestures: [], blocks: false, words: '' };
  const beats = [beat];
  for (const [index, part] of filled.split(/<([^<>]*)>/).entries()) {
    if (index % 2 === 0) {
      beat.words += part;
      continue;
    }
    const [action = '', flag] = part
      .toLowerCase()
      .split(',')
      .map((field) => field.trim());
    const gesture = gestureFor(action);
    if (!gesture) continue;
    // An action that does not block plays during its sentence, so that the sentence is spoken whole.
    if (tidy(beat.words) !== '' && (flag === 'b' || /[.!?。！？؟।۔]["”」]?\s*$/.test(beat.words))) {
      beat = { gestures: [], blocks: false, words: '' };
      beats.push(beat);
    }
    beat.gestures.push(gesture);
    beat.blocks ||= flag === 'b';
  }
  return beats.map((each) => ({ ...each, words: tidy(each.words) }));
}
