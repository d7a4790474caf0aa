import { fillPlaceholders, hideNames, type Names, replaceName } from '../../../platform/study/names.ts';
import type { Draft } from './draft.ts';
import { type NameChoices, type NameSearch, type NameUse, searchFor, usesIn, withUsesReplaced } from './name-uses.ts';
import type { Field } from './write-sheet.ts';

/** An author types and sees the child's name, and the files hold its placeholder, so that no record has the name. */

type Change = (text: string) => string;

/** Everything but the answers, whose cards show their words as they are. */
function withTexts(draft: Draft, change: Change, changePerson: Change): Draft {
  return {
    ...draft,
    title: change(draft.title),
    people: draft.people.map((person) => ({ ...person, name: changePerson(person.name) })),
    levels: draft.levels.map((level) => ({
      ...level,
      characters: level.characters.map(changePerson),
      scenes: level.scenes.map((scene) => ({ ...scene, text: change(scene.text) })),
      questions: level.questions.map(({ midway, ...question }) => ({
        ...question,
        text: change(question.text),
        feedback: change(question.feedback),
        ...(midway && { midway: { ...midway, textAfter: change(midway.textAfter) } }),
      })),
    })),
  };
}

/** The title and all that is said, each with the field that shows its problems. */
export function textsOf({ title, levels }: Draft): [Field, string][] {
  return [
    [{ name: 'title' }, title],
    ...levels.flatMap(({ level, scenes, questions }) => [
      ...scenes.map(({ text }, scene): [Field, string] => [{ name: 'words', level, scene }, text]),
      ...questions.flatMap(({ text, feedback, midway }, question) =>
        [text, feedback, midway?.textAfter ?? ''].map((each): [Field, string] => [
          { name: 'question', level, question },
          each,
        ]),
      ),
    ]),
  ];
}

/** The places where the author must say whether a name is meant. */
export function doubtsIn(draft: Draft, search: NameSearch[]): [Field, NameUse][] {
  return textsOf(draft).flatMap(([field, text]) =>
    usesIn(text, search, draft.nameChoices)
      .filter(({ verdict }) => verdict === 'doubt')
      .map((use): [Field, NameUse] => [field, use]),
  );
}

export function withNameChoices(draft: Draft, choices: NameChoices): Draft {
  return Object.keys(choices).length === 0 ? draft : { ...draft, nameChoices: { ...draft.nameChoices, ...choices } };
}

export function withNamesHidden(draft: Draft, names: Names): Draft {
  const search = searchFor(names);
  return withTexts(
    draft,
    (text) => withUsesReplaced(text, search, draft.nameChoices),
    (name) => hideNames(name, names, { matchCase: true }),
  );
}

const spokenNames = (names: Names): Names =>
  Object.fromEntries(Object.entries(names).filter(([key]) => key === 'child-name' || key === 'guardian-name'));

/**
 * What was a placeholder is known to be the name. `isSettled` says that the studio saved the story for this child,
 * so that whatever is still spelt like the name is known to be a word.
 */
export function withNamesShown(draft: Draft, names: Names, { isSettled = false } = {}): Draft {
  const [search, spoken] = [searchFor(names), spokenNames(names)];
  const choices: NameChoices = {};
  const fill: Change = (text) => fillPlaceholders(text, spoken);
  const show: Change = (text) => {
    const shown = fill(text);
    const filledAt = [...text.matchAll(/\[/g)].map(({ index }) => fill(text.slice(0, index)).length);
    for (const { id, index } of usesIn(shown, search).filter(({ verdict }) => verdict === 'doubt')) {
      if (filledAt.includes(index)) choices[id] = true;
      else if (isSettled) choices[id] ??= false;
    }
    return shown;
  };
  return withNameChoices(withTexts(draft, show, fill), choices);
}

export const renaming = (from: string, to: string): NameSearch[] =>
  from === '' || from === to ? [] : [{ form: from, replacement: to, isExact: true }];

export function withRenamed(draft: Draft, from: string, to: string): Draft {
  return withTexts(
    draft,
    (text) => withUsesReplaced(text, renaming(from, to), draft.nameChoices),
    (name) => replaceName(name, from, to),
  );
}
