import { noChildHas, notOnRoster } from '../../../activities/stories/check/story-advice.ts';
import { ENGLISH, isSameLanguage, languageName } from '../../../formats/language-tag.ts';
import { rosterFacts } from '../../../platform/check/roster-facts.ts';
import { languagesOf } from '../../../platform/study/child-profile.ts';
import { cellOf, type Roster } from '../../../platform/study/roster.ts';
import type { Draft } from './draft.ts';
import { textsOf } from './draft-names.ts';
import type { FieldProblem } from './field-problem.ts';

/** The language of a child, or with no participant, of the study. */
export const languageFor = (roster: Roster, participant = ''): string =>
  languagesOf(roster, participant).language ?? ENGLISH;

/** Where a story would reach nobody, or would not suit the child whom it is for. `language` is the story's. */
export function audienceProblems(hidden: Draft, language: string, roster: Roster): FieldProblem[] {
  const found: FieldProblem[] = [];
  const warn = (name: 'audience' | 'language', message: string): unknown =>
    found.push({ name, severity: 'warning', message });
  const saysName = textsOf(hidden).some(([, text]) => text.includes('[child-name]'));
  for (const participant of hidden.onlyFor) {
    const [stranger, theirs] = [
      notOnRoster(participant, [...roster.children.keys()]),
      languageFor(roster, participant),
    ];
    const name = cellOf(roster.children.get(participant), 'name');
    if (stranger) warn('audience', stranger);
    else if (saysName && !name)
      warn('audience', `${participant} has no name in the roster, so [child-name] has none to say. Add one there.`);
    if (!stranger && !isSameLanguage(theirs, language))
      warn(
        'language',
        `${name || participant}’s language is ${languageName(theirs)}, and this story is told in ${languageName(language)}.`,
      );
  }
  const languages = rosterFacts(roster)?.children.map((child) => child.language ?? ENGLISH) ?? [languageFor(roster)];
  if (hidden.onlyFor.length === 0 && !languages.some((each) => isSameLanguage(each, language)))
    warn('language', noChildHas(language));
  return found;
}
