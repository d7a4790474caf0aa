import { STUDIO_NAMES, STUDIO_SPEECH } from '../../../formats/files/studio-folder.ts';
import { ENGLISH } from '../../../formats/language-tag.ts';
import { PLACEHOLDER, spokenParts } from '../../../platform/check/spoken-lines.ts';
import type { Languages } from '../../../platform/content/languages/languages.ts';
import { type StoryLanguage, wordingOf } from '../../../platform/content/languages/story-language.ts';
import { recordingName } from '../../../platform/content/recordings.ts';
import { isFileStem } from '../../../platform/content/saving/save-request.ts';
import { sentencesOf } from '../../../platform/content/sentences.ts';
import { profileOf } from '../../../platform/study/child-profile.ts';
import { fillPlaceholders, type Names } from '../../../platform/study/names.ts';
import type { Studio } from '../studio.ts';

/** One sentence, as the toucan says it and as an author records it. */
export interface LineToSay {
  text: string;
  hasName: boolean;
  /** Where its recording goes. One that is too long for a file's name has none. */
  path: string | undefined;
}

/** What is said for a child who has no name in the roster. */
export function standInNames(story: StoryLanguage | undefined, languages: Languages): Names {
  const wording = wordingOf(story ?? { language: ENGLISH }, languages);
  return { 'child-name': wording.line('child'), 'guardian-name': wording.line('guardian') };
}

/** The names of each child who may hear a story, and those of a child who has none. */
export function namesOfListeners(
  studio: Studio,
  story: StoryLanguage | undefined,
  onlyFor?: readonly string[],
): Names[] {
  const { roster } = studio.roster;
  const spare = standInNames(story, studio.languages);
  return [spare, ...[...(onlyFor ?? roster.children.keys())].map((each) => profileOf(roster, each, {}, spare).names)];
}

export const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0;

/** `texts` are in the robot's text, with placeholders. A sentence whose placeholder has no value is left out. */
export function linesToSay(texts: readonly string[], names: Names): LineToSay[] {
  const lines = new Map<string, LineToSay>();
  for (const sentence of texts.flatMap(spokenParts).flatMap(sentencesOf)) {
    const [text, hasName] = [fillPlaceholders(sentence, names), hasPlaceholder(sentence)];
    const name = recordingName(text);
    // Windows keeps a few words, such as `con`, for itself. A hyphen is no part of a recording's name.
    const stem = [name, `${name}-`].find(isFileStem);
    const path = stem && `${hasName ? STUDIO_NAMES : STUDIO_SPEECH}${stem}.wav`;
    if (name !== '' && !hasPlaceholder(text) && !lines.has(name)) lines.set(name, { text, hasName, path });
  }
  return [...lines.values()];
}
