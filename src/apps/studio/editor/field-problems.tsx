import type { JSX } from 'preact';
import type { FieldProblem } from '../model/field-problem.ts';
import type { Field } from '../model/write-sheet.ts';
import { useEditing } from './editing.ts';
import { NameQuestion } from './name-question.tsx';

/** Those that the author should see now, at this level. */
export function useShownProblems(): FieldProblem[] {
  const { story, level, showsUnfinished } = useEditing();
  return story.problems.filter(
    (problem) =>
      (showsUnfinished || !problem.isUnfinished) && (problem.level === undefined || problem.level === level.level),
  );
}

export function useProblems(
  name: Field['name'],
  { scene, question }: Pick<Field, 'scene' | 'question'> = {},
): FieldProblem[] {
  return useShownProblems().filter(
    (problem) => problem.name === name && problem.scene === scene && problem.question === question,
  );
}

export function FieldProblems({ problems, id }: { problems: FieldProblem[]; id?: string }): JSX.Element {
  return (
    <div class="field-problems" id={id} aria-live="polite">
      {problems.map(({ severity, message, doubt }) =>
        doubt ? (
          <NameQuestion key={message} use={doubt} />
        ) : (
          <p key={message} class={severity === 'error' ? 'notice' : 'notice caution'}>
            {message}
          </p>
        ),
      )}
    </div>
  );
}
