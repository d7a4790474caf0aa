import type { Problem } from '../../content/problems.ts';
import { hideOtherNames } from '../../study/names.ts';
import type { Draft, Level } from './draft.ts';
import { type Field, isAsked, isMidwayHeading } from './write-sheet.ts';

/** The check's problems, each at the field that has it, and in words for someone who sees no spreadsheet. */

export interface FieldProblem extends Field, Pick<Problem, 'severity' | 'message'> {
  /** Only not done yet, which needs no saying until the story is saved. */
  isUnfinished?: boolean;
}

/** An empty text drops a problem that the studio says itself, at a nearer field. */
const REWORDED: [RegExp, string][] = [
  [/no story text|has no words, so|parts between \/\/|no answers, so|answers but no question|has no \* to mark/, ''],
  [
    /^The question names nobody.*/,
    'Put the name of one of the story’s people in the question, so that it shows their faces.',
  ],
  [/^There is only one answer.*/, 'There is only one answer. Add another.'],
  [
    /^There are (\d+) answers for this level's (\d+) slots.*/,
    'This level usually has $2 answers, and this question has $1. All are shown.',
  ],
  [
    / Add \S.*\.png, or reword one, so that they look alike\./,
    ' Give both a picture, or both words, so that neither stands out.',
  ],
  [/ Add a column headed Language, or set the language of the study\./, ' Choose its language here.'],
];

function unfinishedIn({ level, scenes, questions }: Level): FieldProblem[] {
  const found: FieldProblem[] = [];
  const add = (field: Field, severity: Problem['severity'], message: string): unknown =>
    found.push({ ...field, level, severity, message, isUnfinished: true });
  const hasWords = (scene: number): boolean =>
    scenes[scene]?.text.trim() !== '' ||
    questions.some(({ midway }) => midway?.scene === scene && midway.textAfter !== '');
  const isSilent = !scenes.some((_, scene) => hasWords(scene));
  for (const [scene, { picture }] of scenes.entries()) {
    if (!picture) add({ name: 'picture', scene }, 'error', 'This scene needs a picture.');
    if (!hasWords(scene)) add({ name: 'words', scene }, isSilent ? 'error' : 'warning', 'This scene has no words yet.');
  }
  for (const [question, each] of questions.entries()) {
    if (each.text.trim() === '') add({ name: 'question', question }, 'error', 'Write the question, or remove it.');
    if (each.answers.length === 0)
      add({ name: 'answers', question }, 'error', 'Add its answers, or remove the question.');
    if (isAsked(each) && isMidwayHeading(each.heading) && !each.midway)
      found.push({
        name: 'details',
        level,
        question,
        severity: 'warning',
        message: 'This question has no place in the story, so it is not asked. Choose when to ask it.',
      });
  }
  return found;
}

/** `draft` has the names of its own child hidden, so any that is left would reach the records. */
function rosterNamesIn(draft: Draft, rosterCells: string[]): FieldProblem[] {
  const texts: [Field, string][] = [
    [{ name: 'title' }, draft.title],
    ...draft.levels.flatMap(({ level, scenes, questions }): [Field, string][] => [
      ...scenes.map(({ text }, scene): [Field, string] => [{ name: 'words', level, scene }, text]),
      ...questions.flatMap(({ text, feedback, answers }, question): [Field, string][] => [
        [{ name: 'question', level, question }, `${text} ${feedback}`],
        [{ name: 'answers', level, question }, answers.map((answer) => answer.text).join(', ')],
      ]),
    ]),
  ];
  const all = texts.map(([, text]) => text).join(' ');
  const cells = rosterCells.filter((cell) => hideOtherNames(all, [cell]) !== all);
  const cure = (field: Field): string =>
    draft.onlyFor.length === 0 && field.name !== 'answers'
      ? 'If the story is about this child, choose them under “Who hears it”.'
      : 'If it is them, use another word.';
  return texts.flatMap(([field, text]) => {
    const cell = cells.find((each) => hideOtherNames(text, [each]) !== text);
    return cell
      ? {
          ...field,
          severity: 'warning' as const,
          message: `${cell} is on the roster, and a story’s words go into the records. ${cure(field)}`,
        }
      : [];
  });
}

const isSameField = (a: Field, b: Field): boolean =>
  a.name === b.name && a.level === b.level && a.scene === b.scene && a.question === b.question;

export function problemsOf(
  draft: Draft,
  checked: Problem[],
  fields: Map<string, Field>,
  rosterCells: string[],
): FieldProblem[] {
  const unfinished = draft.levels.flatMap(unfinishedIn);
  if (draft.title.trim() === '')
    unfinished.unshift({ name: 'title', severity: 'error', message: 'Give the story a title.', isUnfinished: true });
  const placed = checked.flatMap(({ cell = '', severity, message }): FieldProblem[] => {
    const [pattern, replacement = ''] = REWORDED.find(([each]) => each.test(message)) ?? [];
    const field = fields.get(cell) ?? { name: /language|wording/i.test(message) ? 'language' : 'story' };
    if ((pattern && replacement === '') || unfinished.some((other) => isSameField(other, field))) return [];
    const place =
      field.name === 'words' ? { ...field, scene: 0 } : field.name === 'language' ? { name: field.name } : field;
    return [{ ...place, severity, message: pattern ? message.replace(pattern, replacement) : message }];
  });
  return [...unfinished, ...placed, ...rosterNamesIn(draft, rosterCells)];
}
