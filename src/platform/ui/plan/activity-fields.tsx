import type { JSX } from 'preact';
import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { USUAL_STORIES } from '../../nodes/plan-step.ts';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import type { ActivityStep } from '../../study/plan/plan.ts';
import { OptionField } from '../activity-field.tsx';
import { Button } from '../widgets.tsx';
import { useEditing } from './editing.ts';
import { Faults, NumberField, WithFaults } from './plan-fields.tsx';
import { optionLabel } from './plan-words.ts';

/** An activity's options, in a form made from their declarations, and how long it plays. */
export function ActivityFields({ path, step }: { path: PlanPath; step: ActivityStep }): JSX.Element {
  const { activities, offered, set } = useEditing();
  const activity = activities.find(({ name }) => name === step.activity);
  const declared = activity?.options ?? {};
  const unknown = Object.keys(step.options ?? {}).filter((key) => !Object.hasOwn(declared, key));
  const isStories = step.activity === USUAL_ACTIVITY;
  const hasOwnMinutes = 'minutes' in declared;
  const isAskedOnce = step.activity === 'questionnaire';
  const setOption = (key: string, text: string): void => {
    const isNumber = declared[key]?.range && String(Number(text)) === text && Number.isFinite(Number(text));
    set([...path, 'options', key], isNumber ? Number(text) : text || undefined);
  };
  return (
    <>
      {Object.entries(declared).map(([key, option]) => (
        <OptionField
          key={key}
          label={optionLabel(key, activity)}
          option={option}
          offered={offered[step.activity]?.[key]}
          value={String(step.options?.[key] ?? '')}
          onChange={(text) => setOption(key, text)}
        />
      ))}
      {(step.count !== undefined || !(hasOwnMinutes || isAskedOnce)) && (
        <NumberField
          label={isStories ? 'Stories' : 'Times played'}
          path={[...path, 'count']}
          usual={step.minutes ? 'Until time is up' : isStories ? USUAL_STORIES : 1}
        />
      )}
      {(step.minutes !== undefined || !(hasOwnMinutes || isAskedOnce)) && (
        <NumberField label="Minutes at most" path={[...path, 'minutes']} usual="No limit" />
      )}
      {unknown.map((key) => (
        <WithFaults key={key} path={[...path, 'options', key]}>
          <Button onClick={() => set([...path, 'options', key], undefined)}>Remove {key}</Button>
        </WithFaults>
      ))}
      <Faults path={[...path, 'options']} />
    </>
  );
}
