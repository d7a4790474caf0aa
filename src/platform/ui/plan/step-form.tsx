import type { JSX } from 'preact';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { type ChoiceStep, type PlanStep, type Teaching, USUAL_SCRIPT } from '../../study/plan/plan.ts';
import { MOST_AMONG } from '../../study/plan/plan-shape.ts';
import { isWithin } from '../../study/plan/review-plan.ts';
import { tagKey } from '../../study/tags.ts';
import { OrderButtons } from '../order-buttons.tsx';
import { Button, Checkbox, Select } from '../widgets.tsx';
import { ActivityFields } from './activity-fields.tsx';
import { useEditing } from './editing.ts';
import { ChoiceField, Faults, Folded, NumberField, WithFaults } from './plan-fields.tsx';
import { CHOICES, stepLimits, titleOf } from './plan-words.ts';
import { CHOICE_KIND, kindOf, nextAmong, SCRIPT_KIND, stepOfKind } from './step-edits.ts';
import { TeachingSwitches } from './teaching-fields.tsx';

function useActivityOptions(): (chosen: string) => [string, string][] {
  const { activities } = useEditing();
  const names = activities.map(({ name }) => name);
  return (chosen) =>
    [...new Set([...names, chosen])]
      .filter((name) => !name.startsWith('+'))
      .map((name) => [name, titleOf(name, activities)]);
}

function Among({
  path,
  step: { among, choice },
  onPreview,
}: {
  path: PlanPath;
  step: ChoiceStep;
  onPreview(step: PlanStep): void;
}): JSX.Element {
  const editing = useEditing();
  const optionsWith = useActivityOptions();
  return (
    <>
      {among.map((one, index) => {
        const at = [...path, 'among', index];
        return (
          <fieldset key={index} class="plan-among" aria-label={`Activity ${index + 1} of the choice`}>
            <div class="plan-fields grow">
              <WithFaults path={[...at, 'activity']}>
                <Select
                  label={`Activity ${index + 1}`}
                  value={one.activity}
                  options={optionsWith(one.activity)}
                  onChange={(name) => editing.set(at, { activity: name })}
                />
              </WithFaults>
              <ActivityFields path={at} step={one} />
            </div>
            {choice !== 'child' && (
              <Button icon="play" look="quiet" label="Preview this activity" onClick={() => onPreview(one)} />
            )}
            <Button
              icon="bin"
              look="quiet"
              label="Take it out of the choice"
              disabled={among.length <= 2}
              onClick={() => editing.set(at, undefined)}
            />
          </fieldset>
        );
      })}
      {among.length < MOST_AMONG && (
        <div>
          <Button icon="plus" onClick={() => editing.set([...path, 'among'], [...among, nextAmong(among, editing)])}>
            Add to the choice
          </Button>
        </div>
      )}
    </>
  );
}

function OnlyFor({ path, only = [] }: { path: PlanPath; only: string[] | undefined }): JSX.Element | null {
  const { conditions, set } = useEditing();
  const isSame = (a: string) => (b: string) => tagKey(a) === tagKey(b);
  const names = [...conditions, ...only.filter((name) => !conditions.some(isSame(name)))];
  if (names.length === 0) return null;
  return (
    <fieldset class="plan-only">
      <legend>Only for these conditions. With none ticked, all play it.</legend>
      {names.map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={only.some(isSame(name))}
          onChange={(isOn) => set(path, isOn ? [...only, name] : only.filter((each) => !isSame(name)(each)))}
        />
      ))}
      <Faults path={path} isDeep />
    </fieldset>
  );
}

interface StepFormProps {
  path: PlanPath;
  step: PlanStep;
  /** The phase's. */
  teaching: Teaching;
  place: number;
  count: number;
  onMove(to: number): void;
  onRemove(): void;
  onClose(): void;
}

export function StepForm({
  path,
  step,
  teaching,
  place,
  count,
  onMove,
  onRemove,
  onClose,
}: StepFormProps): JSX.Element {
  const editing = useEditing();
  const kind = kindOf(step);
  const kinds: [string, string][] = [
    ...useActivityOptions()(kind),
    [CHOICE_KIND, 'One of several activities'],
    [SCRIPT_KIND, 'A script'],
  ];
  const scripts = [...new Set([USUAL_SCRIPT, ...editing.scripts])];
  const preview = (played: PlanStep): void =>
    editing.preview({ ...played, number: place + 1, teaching: { ...teaching, ...step.teaching } });
  const previewed = 'among' in step && step.choice !== 'child' ? undefined : step;
  const hasFault = editing.faults.some((fault) => isWithin(fault.path, path));
  return (
    <section class="plan-step-form" aria-label={`Step ${place + 1}`}>
      <div class="bar">
        <h4 class="grow">Step {place + 1}</h4>
        {previewed && (
          <Button icon="play" disabled={hasFault} onClick={() => preview(previewed)}>
            Preview
          </Button>
        )}
        <OrderButtons what="the step" isInRow index={place} count={count} onMove={onMove} onRemove={onRemove} />
        <Button icon="cross" look="quiet" label="Close the step" onClick={onClose} />
      </div>
      <div class="plan-fields">
        <WithFaults path={[...path, 'activity']}>
          <Select
            label="It plays"
            value={kind}
            options={kinds}
            onChange={(chosen) => editing.set(path, stepOfKind(chosen, editing, step))}
          />
        </WithFaults>
        {'activity' in step && <ActivityFields path={path} step={step} />}
        {'among' in step && (
          <ChoiceField label="Which one" path={[...path, 'choice']} options={Object.entries(CHOICES)} />
        )}
        {'script' in step && (
          <ChoiceField
            label="Script"
            path={[...path, 'script']}
            options={scripts.map((name) => [name, name === USUAL_SCRIPT ? 'The usual session' : name])}
          />
        )}
      </div>
      {'among' in step && <Among path={path} step={step} onPreview={preview} />}
      <Folded
        title="More about this step"
        note={stepLimits(step).join(', ')}
        paths={['teaching', 'only', 'every'].map((key) => [...path, key])}
      >
        <TeachingSwitches path={[...path, 'teaching']} inherited="As the phase" />
        <div class="plan-fields">
          <NumberField label="Once in how many sessions" path={[...path, 'every']} usual="Every session" />
        </div>
        <OnlyFor path={[...path, 'only']} only={step.only} />
      </Folded>
    </section>
  );
}
