import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { outcomeTitle } from '../../study/plan/outcome-words.ts';
import { USUAL_OUTCOME } from '../../study/plan/plan.ts';
import { isWithin } from '../../study/plan/review-plan.ts';
import { OUTCOMES } from '../../tables/summary/trial-counts.ts';
import { Select, TextField } from '../widgets.tsx';
import { valueAt } from './draft-edits.ts';
import { useEditing } from './editing.ts';
import { activitiesIn } from './methods.ts';

/** Fields that each edit one path of the plan, and show its faults. */

export function FaultNote({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="plan-fault" role="alert">
      {children}
    </p>
  );
}

/** The faults of one field. With `isDeep`, those of whatever it holds too. */
export function Faults({ path, isDeep }: { path: PlanPath; isDeep?: boolean }): JSX.Element {
  const own = useEditing().faults.filter(
    (fault) => isWithin(fault.path, path) && (isDeep || fault.path.length === path.length),
  );
  return (
    <>
      {[...new Set(own.map(({ message }) => message))].map((message) => (
        <FaultNote key={message}>{message}</FaultNote>
      ))}
    </>
  );
}

export function WithFaults({ path, children }: { path: PlanPath; children: ComponentChildren }): JSX.Element {
  return (
    <div class="plan-field">
      {children}
      <Faults path={path} isDeep />
    </div>
  );
}

interface FieldProps {
  label: string;
  path: PlanPath;
}

/** What is not a whole number stays as it was typed, so that its fault can quote it. */
export function numberIn(text: string): number | string | undefined {
  if (text.trim() === '') return undefined;
  return /^\s*\d+\s*$/.test(text) ? Number(text) : text;
}

/** `usual` is what holds while it is empty. */
export function NumberField({ label, path, usual }: FieldProps & { usual?: number | string }): JSX.Element {
  const { plan, set } = useEditing();
  return (
    <WithFaults path={path}>
      <label class="field">
        {label}
        <input
          inputMode="numeric"
          autoComplete="off"
          maxLength={6}
          placeholder={usual?.toString()}
          value={String(valueAt(plan, path) ?? '')}
          onInput={(event) => set(path, numberIn(event.currentTarget.value))}
        />
      </label>
    </WithFaults>
  );
}

export function WordsField({
  label,
  path,
  most,
  isOptional,
}: FieldProps & { most: number; isOptional?: boolean }): JSX.Element {
  const { plan, set } = useEditing();
  const onChange = (text: string): void => set(path, isOptional && text === '' ? undefined : text);
  return (
    <WithFaults path={path}>
      <TextField label={label} maxLength={most} value={String(valueAt(plan, path) ?? '')} onChange={onChange} />
    </WithFaults>
  );
}

/** Each option is a value of the field, of which undefined leaves it out, with its words. */
export function ChoiceField({
  label,
  path,
  options,
}: FieldProps & { options: [value: unknown, text: string][] }): JSX.Element {
  const { plan, set } = useEditing();
  const value = valueAt(plan, path);
  const all = options.some(([each]) => each === value) ? options : [...options, [value, String(value)] as const];
  return (
    <WithFaults path={path}>
      <Select
        label={label}
        value={String(value ?? '')}
        options={all.map(([each, text]) => [String(each ?? ''), text])}
        onChange={(chosen) => set(path, all.find(([each]) => String(each ?? '') === chosen)?.[0])}
      />
    </WithFaults>
  );
}

/** `unset` is the words for leaving it out. Without them, leaving it out is the usual outcome. */
export function OutcomeField({ unset, ...field }: FieldProps & { unset?: string }): JSX.Element {
  const { plan } = useEditing();
  const chosen = valueAt(plan, field.path) as string | undefined;
  const names = new Set([...Object.keys(OUTCOMES), ...activitiesIn(plan), ...(chosen ? [chosen] : [])]);
  const options = [...names].map((name): [string | undefined, string] => [
    name === USUAL_OUTCOME && !unset && !chosen ? undefined : name,
    outcomeTitle(name),
  ]);
  return <ChoiceField {...field} options={unset ? [[undefined, unset], ...options] : options} />;
}

/** Rare fields, folded away. It opens by itself for a fault in one of its `paths`. */
export function Folded(props: {
  title: string;
  note?: string;
  paths?: PlanPath[];
  class?: string;
  children: ComponentChildren;
}): JSX.Element {
  const { title, note, paths = [], children } = props;
  const details = useRef<HTMLDetailsElement>(null);
  const hasFault = useEditing().faults.some(({ path }) => paths.some((field) => isWithin(path, field)));
  useLayoutEffect(() => {
    if (hasFault && details.current) details.current.open = true;
  });
  return (
    <details class={props.class ?? 'plan-more'} ref={details}>
      <summary>
        {title} {note && <span class="hint">{note}</span>}
      </summary>
      {children}
    </details>
  );
}
