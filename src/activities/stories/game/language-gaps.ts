import { languageName } from '../../../formats/language-tag.ts';
import type { Place } from '../../../formats/problems.ts';
import { spokenLanguageOf, wordingOf } from '../../../platform/content/languages/story-language.ts';
import { untranslatedIn } from '../../../platform/content/measures.ts';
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
  return [...game.scripts.values()].flat().flatMap((line) => {
    const gap =
      line.op === 'askSheet' && untranslatedIn(line.file, rowsAskedBy(game.calls.get(line)), spoken, listener);
    return gap ? { place: line.place, ...gap } : [];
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
