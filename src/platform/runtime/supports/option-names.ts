import type { Target } from '../../../core/stage/look.ts';
import { wordsInPath } from '../../../core/stage/measure-names.ts';
import type { Stage, StageObject } from '../../../core/stage/state.ts';
import { isEnglish } from '../../../formats/language-tag.ts';
import type { LineName } from '../../content/languages/language-file.ts';
import type { Wording } from '../../content/languages/wording.ts';
import { wordsOnCard } from '../../content/questions/cards.ts';
import { emotionMeant, emotionWordIn } from '../../content/questions/emotions.ts';
import { objectOf } from './chooser.ts';

const LINES: Record<string, LineName> = {
  again: 'say again',
  break: 'say break',
  back: 'say start',
  next: 'say next',
  previous: 'say back',
};

function nameOfObject({ name, path, graphic, slot, isAnswerSlot }: StageObject, wording: Wording): string {
  const given = wordsInPath(path);
  if (given !== undefined) return given;
  if (name.includes('start_button')) return wording.line('say start');
  if (name === 'yes' || name === 'no' || name.includes('no_button'))
    return wording.wordFor(name === 'yes' ? 'yes' : 'no') ?? '';
  const [words, feeling] = [wordsOnCard(graphic), emotionWordIn(name)];
  if (words !== undefined) return words;
  const emotion = isAnswerSlot || slot < 1 ? emotionMeant(feeling ?? '') : undefined;
  if (emotion) return (isEnglish(wording.language) ? feeling : wording.wordFor(emotion)) ?? '';
  // A scene's file name could give its place away, and a photo's is no word.
  if ((slot > 0 && !isAnswerSlot) || (slot > 0 && /\d{2}/.test(name)))
    return wording.line('say picture').replace('{number}', String(slot));
  return name.replace(/[_\d-]+/g, ' ').trim();
}

/** What is said as an option lights. Empty where this language has no word for it. */
export function spokenName(stage: Stage, target: Target, wording: Wording): string {
  const object = objectOf(stage, target);
  if (object) return nameOfObject(object, wording);
  if (target.kind === 'slot')
    return wording.line('say place').replace('{number}', String(Number(/\d+$/.exec(target.name)) + 1));
  const line = LINES[target.kind === 'button' ? target.name : target.kind];
  return line ? wording.line(line) : '';
}
