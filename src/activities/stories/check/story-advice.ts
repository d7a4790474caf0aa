import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { languageName } from '../../../formats/language-tag.ts';
import type { Problems } from '../../../formats/problems.ts';
import { tidyItem } from '../../../formats/sheets/cell-list.ts';
import type { RosterFacts } from '../../../platform/check/roster-facts.ts';
import { unsaidIn } from '../../../platform/check/unsaid-text.ts';
import { formerId, isHeldId } from '../../../platform/content/importing/held-ids.ts';
import { spokenLanguageOf } from '../../../platform/content/languages/story-language.ts';
import type { Game } from '../game/game.ts';
import { storiesFor } from '../game/game-language.ts';

/** Warnings about stories that play without a fault, but not as their author meant. */

/** Scripts are written for robots, whose actions have any names. Spreadsheets are often written as plain prose. */
export function warnOfUnsaidText(
  { stories, scripts }: Game,
  roster: RosterFacts | undefined,
  problems: Problems,
): void {
  const sources = [...stories, ...[...scripts.values()].map((lines) => ({ lines, scenePlaces: undefined }))];
  for (const { lines, scenePlaces: isSheet } of sources) {
    const passes = isSheet ? ['action'] : ['action', 'other action', ...(roster ? [] : ['placeholder'])];
    for (const line of lines.filter((each) => each.op === 'say'))
      for (const { kind, message } of unsaidIn(line.text, roster?.columns))
        if (!passes.includes(kind)) problems.warn(line.place, message);
  }
}

/** Why a story that is only for this participant may reach nobody. */
export function notOnRoster(participant: string, participants: string[]): string | undefined {
  if (isHeldId(participant))
    return `This story is held: it was made for ${quote(formerId(participant))} of another study. Say whom it is for here.`;
  if (participants.some((each) => tidyItem(each) === participant)) return undefined;
  const cure = suggestion(participant, participants) || ' Add them to the roster, or choose another child.';
  return `This story is only for ${quote(participant)}, who is not on the roster.${cure}`;
}

export const noChildHas = (language: string): string =>
  `No child on the roster has ${languageName(language)} as their language, so nobody hears this story. Set a child’s language, or the study’s.`;

/** `isOwn` tells a lab's file from a bundled one. */
export function warnOfUnheardStories(
  game: Game,
  { children }: RosterFacts,
  isOwn: (path: string) => boolean,
  problems: Problems,
): void {
  const participants = children.map(({ participant }) => participant);
  const languages = new Set(children.map(({ language }) => language));
  const heard = new Set([...languages].flatMap((language) => storiesFor(language, game).stories));
  for (const story of game.stories.filter(({ source }) => isOwn(source.file))) {
    if (!heard.has(story)) problems.warn(story.source, noChildHas(spokenLanguageOf(story)));
    for (const participant of story.onlyFor ?? []) {
      const message = notOnRoster(participant, participants);
      if (message) problems.warn(story.source, message);
    }
  }
}
