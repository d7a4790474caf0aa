import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalised } from '../../../core/util/capitalised.ts';
import { minutesInWords, minutesOfStep } from '../../play/plan/expected-minutes.ts';
import type { PlanFault } from '../../study/plan/check-plan.ts';
import { type Phase, type PlanStep, sessionOf } from '../../study/plan/plan.ts';
import { MOST_STEPS } from '../../study/plan/plan-shape.ts';
import { isWithin } from '../../study/plan/review-plan.ts';
import { Icon } from '../icon.tsx';
import { Button, Dialog } from '../widgets.tsx';
import { moved } from './draft-edits.ts';
import { useEditing } from './editing.ts';
import { FaultNote, Faults } from './plan-fields.tsx';
import { stepDetails, stepLimits, stepTitle } from './plan-words.ts';
import { assentStep, CHOICE_KIND, SCRIPT_KIND, stepOfKind } from './step-edits.ts';
import { StepForm } from './step-form.tsx';
import { StepPictures } from './step-pictures.tsx';

function StepFace({ step }: { step: PlanStep }): JSX.Element {
  const { activities, content } = useEditing();
  const details = [stepDetails(step, activities), ...stepLimits(step)].filter(Boolean).join('; ');
  return (
    <>
      <StepPictures step={step} activities={activities} content={content} />
      <span class="plan-step-words">
        <strong>{stepTitle(step, activities)}</strong> {details && <small>{capitalised(details)}</small>}{' '}
        <small>{capitalised(minutesInWords(minutesOfStep(step, activities), 'min'))}</small>
      </span>
    </>
  );
}

interface NewStepProps {
  onAdd(step: PlanStep, isFirst?: boolean): void;
  onClose(): void;
}

function NewStepDialog({ onAdd, onClose }: NewStepProps): JSX.Element {
  const editing = useEditing();
  const { activities, content, scripts } = editing;
  const kinds = [...activities.map(({ name }) => name), CHOICE_KIND, ...(scripts.length > 0 ? [SCRIPT_KIND] : [])];
  const titles: Record<string, string> = { [CHOICE_KIND]: 'One of several', [SCRIPT_KIND]: 'A script' };
  const assent = assentStep(editing);
  return (
    <Dialog title="Add a step" onClose={onClose}>
      <div class="plan-kinds">
        <button type="button" class="plan-step" onClick={() => onAdd(assent, true)}>
          <StepPictures step={assent} activities={activities} content={content} />
          <strong>Ask for assent</strong>
        </button>
        {kinds.map((kind) => {
          const step = stepOfKind(kind, editing);
          return (
            <button key={kind} type="button" class="plan-step" onClick={() => onAdd(step)}>
              <StepPictures step={step} activities={activities} content={content} />
              <strong>{titles[kind] ?? stepTitle(step, activities)}</strong>
            </button>
          );
        })}
      </div>
      <div class="actions">
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </Dialog>
  );
}

/** A phase's session as a row of pictures. Touching one opens its form under the row. */
export function SessionRow({ phase, index }: { phase: Phase; index: number }): JSX.Element {
  const { plan, faults, lacks, set } = useEditing();
  const [open, setOpen] = useState<number>();
  const [isAdding, setIsAdding] = useState(false);
  const { steps, teaching } = sessionOf(plan, phase);
  const path = ['phases', index, 'steps'];
  const isOwn = phase.steps !== undefined;
  const opened = isOwn && open !== undefined ? steps[open] : undefined;
  const inSteps = (all: readonly PlanFault[]): PlanFault[] =>
    all.filter((each) => isWithin(each.path, path) && each.path.length > path.length);
  const named = (fault: PlanFault): string => `Step ${Number(fault.path[path.length]) + 1}: ${fault.message}`;
  const change = (changed: PlanStep[], opening: number | undefined): void => {
    set(path, changed);
    setOpen(opening);
    setIsAdding(false);
  };
  const classOf = (place: number): string =>
    inSteps(faults).some((fault) => fault.path[path.length] === place) ? 'plan-step has-fault' : 'plan-step';
  return (
    <>
      <ol class="plan-steps" aria-label="The session’s steps">
        {steps.map((step, place) => (
          <li key={place}>
            {isOwn ? (
              <button
                type="button"
                class={classOf(place)}
                aria-expanded={open === place}
                onClick={() => setOpen(open === place ? undefined : place)}
              >
                <StepFace step={step} />
              </button>
            ) : (
              <div class="plan-step is-borrowed">
                <StepFace step={step} />
              </div>
            )}
          </li>
        ))}
        {(isOwn || steps.length === 0) && steps.length < MOST_STEPS && (
          <li>
            <button type="button" class="plan-step is-new" onClick={() => setIsAdding(true)}>
              <Icon name="plus" /> Add a step
            </button>
          </li>
        )}
      </ol>
      <Faults path={path} />
      {inSteps(faults)
        .filter((fault) => fault.path[path.length] !== open)
        .map((fault) => (
          <FaultNote key={fault.path.join()}>{named(fault)}</FaultNote>
        ))}
      {inSteps(lacks).map((lack) => (
        <p key={lack.path.join()} class="notice caution" role="alert">
          {named(lack)}
        </p>
      ))}
      {opened && open !== undefined && (
        <StepForm
          path={[...path, open]}
          step={opened}
          teaching={teaching}
          place={open}
          count={steps.length}
          onMove={(to) => change(moved(steps, open, to), to)}
          onRemove={() => change(steps.toSpliced(open, 1), undefined)}
          onClose={() => setOpen(undefined)}
        />
      )}
      {isAdding && (
        <NewStepDialog
          onAdd={(step, isFirst) => (isFirst ? change([step, ...steps], 0) : change([...steps, step], steps.length))}
          onClose={() => setIsAdding(false)}
        />
      )}
    </>
  );
}
