import type { Problem } from '../../../formats/problems.ts';
import { privateCells } from '../../../platform/study/child-profile.ts';
import type { Names } from '../../../platform/study/names.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import { ownColumns } from '../../../platform/study/roster-columns.ts';
import { audienceProblems } from './audience-problems.ts';
import type { Draft, Level } from './draft.ts';
import type { FieldProblem } from './field-problem.ts';
import { otherNameProblems, ownNameProblems, unsaidProblems } from './word-problems.ts';
import { type Field, isAsked, isMidwayHeading } from './write-sheet.ts';

/** The check's problems, each at the field that has it, and in words for someone who sees no spreadsheet. */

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
    if (hasWords(scene)) continue;
    if (isSilent) add({ name: 'words', scene }, 'error', 'This scene has no words yet.');
    else
      found.push({
        name: 'words',
        level,
        scene,
        severity: 'warning',
        message: 'This scene has no words, so it is shown and never told.',
        isUnfinished: !picture,
      });
  }
  for (const [question, each] of questions.entries()) {
    if (each.text.trim() === '') add({ name: 'question', question }, 'error', 'Write the question, or remove it.');
    if (each.answers.length === 0)
      add({ name: 'answers', question }, 'error', 'Add its answers, or remove the question.');
    if (each.kind === 'scenes' && isAsked(each) && !each.answers.some(({ isRight }) => isRight))
      found.push({
        name: 'answers',
        level,
        question,
        severity: 'warning',
        message: 'No scene is ticked as right. If its scene was removed, tick another, or remove the question.',
      });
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

const isSameField = (a: Field, b: Field): boolean =>
  a.name === b.name && a.level === b.level && a.scene === b.scene && a.question === b.question;

interface CheckedStory {
  /** As it was typed, and with its child's names hidden. */
  draft: Draft;
  hidden: Draft;
  /** The bundled story of its name, if there is one. */
  bundled?: Draft;
  language: string;
  fields: Map<string, Field>;
}

/** `names` are those of the story's child. */
export function problemsOf(story: CheckedStory, checked: Problem[], roster: Roster, names: Names): FieldProblem[] {
  const { draft, hidden, bundled, language, fields } = story;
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
  const ownCells = [names['child-name'], names['guardian-name']];
  const all = [
    ...unfinished,
    ...placed,
    ...ownNameProblems(draft, names),
    ...otherNameProblems(
      hidden,
      privateCells(roster).filter((cell) => !ownCells.includes(cell)),
      bundled,
    ),
    ...unsaidProblems(draft, ownColumns(roster.children.values())),
    ...audienceProblems(hidden, language, roster),
  ];
  return all.filter(
    (one, index) => all.findIndex((other) => other.message === one.message && isSameField(other, one)) === index,
  );
}
