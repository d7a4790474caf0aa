import type { JSX } from 'preact';
import type { PageSettings } from '../../../platform/client/page-settings.ts';

interface SettingProps {
  settings: PageSettings;
  name: string;
  label: string;
  /** For a choice; the first is the default. */
  choices?: readonly string[];
  /** What to show for a choice, in place of its value. */
  labels?: Record<string, string>;
  placeholder?: string;
}

export function Setting({ settings, name, label, choices, labels, placeholder }: SettingProps): JSX.Element {
  const value = settings.parameters[name] ?? choices?.[0] ?? '';
  const save = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    settings.save({ [name]: currentTarget.value });
  const id = `setting-${name}`;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices ? (
        <select id={id} value={value} onChange={save}>
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {labels?.[choice] ?? (choice || 'default')}
            </option>
          ))}
        </select>
      ) : (
        <input id={id} value={value} placeholder={placeholder} autoCapitalize="off" spellcheck={false} onInput={save} />
      )}
    </div>
  );
}
