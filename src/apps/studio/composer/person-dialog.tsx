import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COLORS, skins } from '../../../art-kit/palette.ts';
import { type Appearance, BUILDS, OUTFITS } from '../../../art-kit/people/appearance.ts';
import { CAST } from '../../../art-kit/people/cast.ts';
import { type HairStyle, hairStyles } from '../../../art-kit/people/hair.ts';
import { svgUrl } from '../../../platform/ui/content-picture.tsx';
import { FormDialog } from '../../../platform/ui/form-dialog.tsx';
import { Checkbox, Select, TextField } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import type { Person } from '../model/draft.ts';
import { appearanceOf } from '../model/drawing-edits.ts';
import { hasNoAppearanceYet, LONGEST_NAME, nameProblem } from '../model/people-edits.ts';
import { drawAlone, drawFace, labelOf } from './kit-choices.ts';

type ColorName = keyof typeof COLORS;

export const BRIGHT_COLORS: ColorName[] = [
  'red',
  'coral',
  'orange',
  'sun',
  'leaf',
  'teal',
  'sky',
  'blue',
  'denim',
  'plum',
  'rose',
  'white',
  'ink',
];
const HAIR_COLORS: ColorName[] = ['black', 'chestnut', 'wood', 'ginger', 'blond', 'grey', 'plum', 'teal', 'blue'];
const EXTRAS = [
  'glasses',
  'freckles',
  'hearingAid',
  'wheelchair',
  'beard',
  'moustache',
  'longSleeves',
  'shorts',
] as const;

/** Radio buttons, so that the arrow keys move among them and Tab moves on. */
function Options<Value extends string>(props: {
  label: string;
  values: Value[];
  isChosen(value: Value): boolean;
  onChoose(value: Value): void;
  show(value: Value): ComponentChildren;
}): JSX.Element {
  const { label, values, isChosen, onChoose, show } = props;
  return (
    <fieldset class="options">
      <legend>{label}</legend>
      {values.map((value) => (
        <label key={value} title={labelOf(value)}>
          <input
            type="radio"
            name={label}
            aria-label={labelOf(value)}
            checked={isChosen(value)}
            onChange={() => onChoose(value)}
          />
          {show(value)}
        </label>
      ))}
    </fieldset>
  );
}

/** A person's name and look, which hold all through the story. */
export function PersonDialog({
  person,
  onDone,
  onClose,
}: {
  person: Person;
  onDone(person: Person): void;
  onClose(): void;
}): JSX.Element {
  const { draft } = useEditing();
  const [name, setName] = useState(person.name);
  const [fields, setFields] = useState(person.look ?? (Object.hasOwn(CAST, person.key) ? { like: person.key } : {}));
  const look = appearanceOf({ key: person.key, look: fields });
  const set = (change: Partial<Record<keyof Appearance, unknown>>): void => setFields({ ...fields, ...change });
  const isKnown = draft.people.some(({ key }) => key === person.key);
  const problem = nameProblem(draft, name, isKnown ? person.key : undefined);
  const done = (): void => {
    if (problem) return;
    onClose();
    onDone({ key: person.key, name: name.trim(), isOwn: true, look: { age: look.age ?? 'child', ...fields } });
  };
  const colors = (label: string, field: 'skin' | 'hairColor' | 'top' | 'bottom', values: ColorName[]): JSX.Element => (
    <Options
      label={label}
      values={values}
      isChosen={(value) => look[field] === COLORS[value]}
      onChoose={(value) => set({ [field]: value })}
      show={(value) => <span class="swatch" style={{ background: COLORS[value] }} />}
    />
  );
  const named = (values: readonly string[]): [string, string][] => values.map((value) => [value, labelOf(value)]);
  return (
    <FormDialog
      title={hasNoAppearanceYet(person) ? `What does ${person.name} look like?` : 'Name and look'}
      isWide
      action="Done"
      class="person-form"
      onSubmit={done}
      onClose={onClose}
    >
      <div class="person-figure">
        <TextField label="Name" value={name} maxLength={LONGEST_NAME} onChange={setName} />
        <div role="alert">{problem && <p class="notice">{problem}</p>}</div>
        <img
          src={svgUrl(drawAlone({ person: person.key, appearance: look, feeling: 'neutral', expression: 2 }))}
          alt=""
        />
        <Select
          label="Age"
          value={look.age ?? 'child'}
          options={named(Object.keys(BUILDS))}
          onChange={(age) => set({ age })}
        />
        <Select label="Clothes" value={look.outfit} options={named(OUTFITS)} onChange={(outfit) => set({ outfit })} />
      </div>
      <div class="dialog-body">
        {colors('Skin', 'skin', Object.keys(skins) as ColorName[])}
        <Options
          label="Hair"
          values={Object.keys(hairStyles) as HairStyle[]}
          isChosen={(hair) => look.hair === hair}
          onChoose={(hair) => set({ hair })}
          show={(hair) => <img src={svgUrl(drawFace({ ...look, hair }))} alt="" />}
        />
        {colors('Hair colour', 'hairColor', HAIR_COLORS)}
        {colors('Top', 'top', BRIGHT_COLORS)}
        {colors('Trousers', 'bottom', BRIGHT_COLORS)}
        <fieldset class="extras">
          <legend>Also</legend>
          {EXTRAS.map((extra) => (
            <Checkbox
              key={extra}
              label={labelOf(extra)}
              checked={Boolean(look[extra])}
              onChange={(checked) => set({ [extra]: extra === 'glasses' && checked ? 'ink' : checked })}
            />
          ))}
        </fieldset>
      </div>
    </FormDialog>
  );
}
