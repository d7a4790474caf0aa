import { quote } from '../../../core/util/errors.ts';
import { ENGLISH, isSameLanguage, languageName } from '../../../formats/language-tag.ts';
import type { Place } from '../../../formats/problems.ts';
import { spokenLanguageOf, wordingOf } from '../../../platform/content/languages/story-language.ts';
import { itemsIn } from '../../../platform/content/measures.ts';
import { rowsAskedBy } from './calls.ts';
import type { Game } from './game.ts';
import { isInLanguage } from './game-language.ts';

/** What a child would hear in a language that is not theirs. The adult is told before play, and by the check. */

export interface LanguageGap {
  place: Place;
  text: string;
  tip: string;
}

/** `language` is undefined where neither the child nor the study names one. */
interface Listener {
  language?: string;
  studyLanguage?: string;
  supports?: { access: string };
}

function storyGaps(game: Game, { language }: Listener): LanguageGap[] {
  const [story] = game.stories;
  if (!language || !story || isInLanguage(game.language, language)) return [];
  const text = `There is no story in ${languageName(language)}, so this session is in ${languageName(spokenLanguageOf(game.language))}.`;
  const tip = 'Add a story with that in its Language column, or change the child’s language.';
  return [{ place: { file: 'stories' }, text, tip }];
}

function questionnaireGaps(game: Game, listener: Listener): LanguageGap[] {
  const spoken = spokenLanguageOf(game.language);
  // A row that names no language is in the study's, which matters only for a child who has one of their own.
  const unnamed = listener.language ? (listener.studyLanguage ?? ENGLISH) : spoken;
  return [...game.scripts.values()].flat().flatMap((line) => {
    if (line.op !== 'askSheet') return [];
    const items = itemsIn(spoken, rowsAskedBy(game.calls.get(line)));
    const others = items.filter(({ language = unnamed }) => !isSameLanguage(language, spoken));
    if (others.length === 0) return [];
    const ids = others.map(({ id }) => id).join(', ');
    const asked = `${others.length === 1 ? 'it is' : 'they are'} asked in ${languageName(others[0]?.language ?? unnamed)}`;
    const text = `The questionnaire ${quote(line.file)} has no row in ${languageName(spoken)} for ${ids}, so ${asked}.`;
    return { place: line.place, text, tip: 'Add a row with that id and the child’s language.' };
  });
}

function switchGaps({ language, languages }: Game, { supports }: Listener): LanguageGap[] {
  if (supports?.access !== 'switch' || wordingOf(language, languages).words('for switches').length > 0) return [];
  const text = `This child uses switches, and may be told to touch in ${languageName(spokenLanguageOf(language))}.`;
  const tip = 'Add a "for switches" line to that language’s file, like the one in language-en.txt.';
  return [{ place: { file: 'languages' }, text, tip }];
}

/** Of a game whose stories have been chosen for this listener. */
export function languageGaps(game: Game, listener: Listener): LanguageGap[] {
  return [...storyGaps(game, listener), ...questionnaireGaps(game, listener), ...switchGaps(game, listener)];
}
