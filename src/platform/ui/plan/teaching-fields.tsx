import type { JSX } from 'preact';
import { capitalised } from '../../../core/util/capitalised.ts';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { NO_TEACHING, type Teaching } from '../../study/plan/plan.ts';
import { Select } from '../widgets.tsx';
import { valueAt } from './draft-edits.ts';
import { useEditing } from './editing.ts';
import { ChoiceField } from './plan-fields.tsx';
import { TEACHING_KEYS, TEACHING_WORDS, teachingInWords } from './plan-words.ts';

const PRESETS: [words: string, teaching: Teaching][] = [
  ['Feedback and hints', {}],
  ['Feedback, hints and prompts', { prompts: true }],
  ['None, as in a test', NO_TEACHING],
];

/** The common mixes of the four switches. */
export function TeachingPreset({ path }: { path: PlanPath }): JSX.Element {
  const { plan, set } = useEditing();
  const words = teachingInWords((valueAt(plan, path) ?? {}) as Teaching);
  const chosen = PRESETS.find(([, teaching]) => teachingInWords(teaching) === words)?.[0] ?? capitalised(words);
  const choose = (name: string): void => set(path, PRESETS.find(([each]) => each === name)?.[1]);
  return (
    <Select
      label="Teaching"
      value={chosen}
      options={[...new Set([...PRESETS.map(([name]) => name), chosen])]}
      onChange={choose}
    />
  );
}

/** `inherited` is the words for a switch that is left as something else has it. */
export function TeachingSwitches({ path, inherited }: { path: PlanPath; inherited?: string }): JSX.Element {
  const teaching = (valueAt(useEditing().plan, path) ?? {}) as Teaching;
  const optionsOf = (key: keyof Teaching): [boolean | undefined, string][] => {
    const unset = inherited ?? (key === 'prompts' ? 'As the child’s supports say' : undefined);
    if (!unset)
      return [
        [teaching[key] || undefined, 'On'],
        [false, 'Off'],
      ];
    return [
      [undefined, unset],
      [true, 'On'],
      [false, 'Off'],
    ];
  };
  return (
    <div class="plan-fields">
      {TEACHING_KEYS.map((key) => (
        <ChoiceField
          key={key}
          label={capitalised(TEACHING_WORDS[key])}
          path={[...path, key]}
          options={optionsOf(key)}
        />
      ))}
    </div>
  );
}
