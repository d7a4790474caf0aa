import { fillPlaceholders, hideNames, type Names, replaceName } from '../../study/names.ts';
import type { Draft } from './draft.ts';

/** An author types and sees the child's name, and the files hold its placeholder, so that no record has the name. */

/** Everything but the answers, whose cards show their words as they are. */
function withTexts(draft: Draft, change: (text: string) => string): Draft {
  return {
    ...draft,
    title: change(draft.title),
    people: draft.people.map((person) => ({ ...person, name: change(person.name) })),
    levels: draft.levels.map((level) => ({
      ...level,
      characters: level.characters.map(change),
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

const spokenNames = (names: Names): Names =>
  Object.fromEntries(Object.entries(names).filter(([key]) => key === 'child-name' || key === 'guardian-name'));

export const hiddenText = (text: string, names: Names): string => hideNames(text, names, { matchCase: true });

export const withNamesHidden = (draft: Draft, names: Names): Draft =>
  withTexts(draft, (text) => hiddenText(text, names));

export const withNamesShown = (draft: Draft, names: Names): Draft =>
  withTexts(draft, (text) => fillPlaceholders(text, spokenNames(names)));

export const withRenamed = (draft: Draft, from: string, to: string): Draft =>
  withTexts(draft, (text) => replaceName(text, from, to));
