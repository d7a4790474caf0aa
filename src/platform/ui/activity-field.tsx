import type { JSX } from 'preact';
import { ACTIVITY_NAMES, loadBundledActivity, USUAL_ACTIVITY } from '../../activities/list.ts';
import { CONTROLLER } from '../../core/journal/game-turns.ts';
import { capitalised } from '../../core/util/capitalised.ts';
import type { Option } from '../nodes/options.ts';
import { useLoaded } from './use-loaded.ts';
import { Alert, Select, TextField } from './widgets.tsx';

/** An activity, with its options by the names that they have in a URL. */
export interface ActivityChoice {
  name: string;
  options: Record<string, string>;
}

export const USUAL_CHOICE: ActivityChoice = { name: USUAL_ACTIVITY, options: {} };

/** `free-play` gives `Free play`. */
export function activityWords(name: string): string {
  return capitalised(name.replace(/[-_]/g, ' '));
}

interface OptionFieldProps {
  label: string;
  option: Option;
  value: string;
  /** The names to choose among, in place of typing one. */
  offered?: readonly string[];
  onChange(value: string): void;
}

export function OptionField({
  label,
  offered,
  option: { usual, choices, expected, parse },
  value,
  onChange,
}: OptionFieldProps): JSX.Element {
  if (offered) {
    const names = [...new Set([...(usual === '' ? [usual] : []), ...offered, value || usual])];
    const options = names.map((name): [string, string] => [name, name || 'None']);
    return <Select label={label} value={value || usual} options={options} onChange={onChange} />;
  }
  if (choices)
    return (
      <Select
        label={label}
        value={value || usual}
        options={choices.map((each) => [each, activityWords(each)])}
        onChange={onChange}
      />
    );
  return (
    <div>
      <TextField label={label} value={value} placeholder={usual} onChange={onChange} />
      {value.trim() !== '' && parse(value.trim()) === undefined && <Alert>It must be {expected}.</Alert>}
    </div>
  );
}

interface ActivityFieldProps {
  /** The names of the lab's own activities. Their code runs only in a worker, so their options are set in a URL or a script. */
  own: readonly string[];
  /** The usual activity then plays whatever the plan gives the child. */
  hasPlan: boolean;
  value: ActivityChoice;
  onChange(choice: ActivityChoice): void;
}

/** Asks which activity a session is to play on the tablet, and with what options. */
export function ActivityField({ own, hasPlan, value: { name, options }, onChange }: ActivityFieldProps): JSX.Element {
  const names = [...new Set([...ACTIVITY_NAMES, ...own])].filter((each) => each !== CONTROLLER);
  const hasForm = name !== USUAL_ACTIVITY && !own.includes(name);
  const { value: loaded } = useLoaded(async () => (hasForm ? loadBundledActivity(name) : undefined), name);
  const declared = Object.entries((loaded?.name === name && loaded.options) || {});
  return (
    <div class="fields">
      <Select
        label="Activity"
        value={name}
        options={names.map((each) => [
          each,
          hasPlan && each === USUAL_ACTIVITY ? 'As the plan has it' : activityWords(each),
        ])}
        onChange={(chosen) => onChange({ name: chosen, options: {} })}
      />
      {declared.map(([key, option]) => (
        <OptionField
          key={`${name}.${key}`}
          label={`${activityWords(name)}: ${key}`}
          option={option}
          value={options[`${name}.${key}`] ?? ''}
          onChange={(text) => onChange({ name, options: { ...options, [`${name}.${key}`]: text } })}
        />
      ))}
    </div>
  );
}
