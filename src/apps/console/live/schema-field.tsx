import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button, Checkbox, Select } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { choicesFor } from './choices.ts';
import { type FormField, isVector, type Typed } from './command-form.ts';
import { PictureBrowser } from './picture-browser.tsx';

interface FieldProps extends Omit<FormField, 'key'> {
  workspace: Workspace;
  label: string;
  value: Typed;
  onChange(value: Typed): void;
}

function useChoices({ workspace, schema }: FieldProps): string[] {
  const kind = (schema.items ?? schema).names;
  const { content } = workspace;
  const { stage } = workspace.fleet.watch.showing;
  return useMemo(() => choicesFor(kind, content, stage), [kind, content, kind === 'object' && stage.objects]);
}

function VectorField({ label, value, onChange }: FieldProps): JSX.Element {
  const numbers = value as string[];
  return (
    <fieldset class="field vector">
      <legend>{label}</legend>
      {['x', 'y', 'z'].map((axis, index) => (
        <input
          key={axis}
          type="number"
          step="any"
          aria-label={`${label} ${axis}`}
          placeholder={axis}
          required={axis !== 'z'}
          value={numbers[index]}
          onInput={(event) => onChange(numbers.with(index, event.currentTarget.value))}
        />
      ))}
    </fieldset>
  );
}

function ObjectsField(props: FieldProps): JSX.Element {
  const { label, value, onChange } = props;
  const names = useChoices(props);
  const ticked = (value as string[]).filter((name) => names.includes(name));
  const toggle = (name: string): void =>
    onChange(ticked.includes(name) ? ticked.filter((other) => other !== name) : [...ticked, name]);
  return (
    <fieldset class="field whole">
      <legend>{label}</legend>
      {names.length === 0 && 'Nothing is on the stage.'}
      {names.map((name) => (
        <Checkbox key={name} label={name} checked={ticked.includes(name)} onChange={() => toggle(name)} />
      ))}
    </fieldset>
  );
}

function NameField(props: FieldProps): JSX.Element {
  const { workspace, schema, label, value, isRequired, onChange } = props;
  const [isBrowsing, setIsBrowsing] = useState(false);
  const names = useChoices(props);
  const pick = (name: string): void => {
    onChange(name);
    setIsBrowsing(false);
  };
  return (
    <div class="line whole">
      <label class="field grow">
        {label}
        <input
          list={`choices-${label}`}
          required={isRequired}
          autoComplete="off"
          value={String(value)}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
      <datalist id={`choices-${label}`}>
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {schema.names === 'picture' && (
        <Button label={`Browse for ${label}`} onClick={() => setIsBrowsing(true)}>
          Browse
        </Button>
      )}
      {isBrowsing && (
        <PictureBrowser content={workspace.content} names={names} onPick={pick} onClose={() => setIsBrowsing(false)} />
      )}
    </div>
  );
}

/** The control that suits one member of a command's schema. */
export function SchemaField(props: FieldProps): JSX.Element {
  const { schema, label, value, isRequired, onChange } = props;
  if (isVector(schema)) return <VectorField {...props} />;
  if (schema.type === 'array') return <ObjectsField {...props} />;
  if (schema.type === 'boolean') return <Checkbox label={label} checked={value === true} onChange={onChange} />;
  if (schema.enum)
    return (
      <Select
        label={label}
        class="whole"
        value={String(value)}
        options={schema.enum.map((option) => [option, option || 'Everything'])}
        onChange={onChange}
      />
    );
  if (schema.type === 'string') return <NameField {...props} />;
  return (
    <label class="field">
      {label}
      <input
        type="number"
        required={isRequired}
        value={String(value)}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
