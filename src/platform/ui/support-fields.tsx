import type { JSX } from 'preact';
import { SUPPORTS, type SupportKind, type SupportName, YES } from '../study/supports.ts';
import { Checkbox, Select, TextField } from './widgets.tsx';

const LABELS: Record<SupportName, string> = {
  whats_left: 'Show the stories done and to come',
  say_again: 'A “say it again” button',
  break_button: 'An “I need a break” button',
  captions: 'Captions',
  prompts: 'Prompts, which fade with success',
  choose_on_release: 'Choose on lifting the finger',
  tap_to_place: 'Tap a scene, then its place',
  answer_seconds: 'Seconds to answer',
  speech_rate: 'Speech rate, from 0.5 to 2',
  max_options: 'Most options in a question',
  hold_seconds: 'Seconds to hold a touch',
  ignore_repeats_seconds: 'Seconds to ignore repeats',
  access: 'Plays by',
  switches: 'Switches',
  scan_seconds: 'Seconds that each option lights',
};

interface Cell {
  value: string;
  onChange(value: string): void;
}

function Flag({ name, value, onChange }: Cell & { name: SupportName }): JSX.Element {
  const { usual }: SupportKind = SUPPORTS[name];
  const toggled = (checked: boolean): string => (checked === usual ? '' : checked ? 'yes' : 'no');
  const isOn = value === '' ? usual === true : YES.test(value);
  return <Checkbox label={LABELS[name]} checked={isOn} onChange={(checked) => onChange(toggled(checked))} />;
}

function Field({ name, ...cell }: Cell & { name: SupportName }): JSX.Element {
  const { usual }: SupportKind = SUPPORTS[name];
  const choose = (first: string, other: [value: string, label: string]): JSX.Element => (
    <Select
      label={LABELS[name]}
      options={[['', first], other]}
      {...cell}
      value={cell.value === other[0] ? cell.value : ''}
    />
  );
  if (name === 'access') return choose('Touch', ['switch', 'Switch']);
  if (name === 'switches') return choose('One: Space or Enter', ['2', 'Two: Space moves, Enter chooses']);
  return <TextField label={LABELS[name]} placeholder={String(usual ?? 'as the story has it')} {...cell} />;
}

/** A field for each support. An empty value is the usual one. */
export function SupportFields({ cell }: { cell(name: SupportName): Cell }): JSX.Element {
  const names = Object.keys(LABELS) as SupportName[];
  const isFlag = (name: SupportName): boolean => SUPPORTS[name].kind === 'flag';
  const applies = (name: SupportName): boolean => cell('access').value === 'switch' || !/^(switches|scan_)/.test(name);
  return (
    <div class="supports">
      <div class="pairs">
        {names.filter(isFlag).map((name) => (
          <Flag key={name} name={name} {...cell(name)} />
        ))}
      </div>
      <div class="pairs">
        {names
          .filter((name) => !isFlag(name) && applies(name))
          .map((name) => (
            <Field key={name} name={name} {...cell(name)} />
          ))}
      </div>
    </div>
  );
}
