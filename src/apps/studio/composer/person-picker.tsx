import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useEditing } from '../editor/editing.ts';
import type { Person } from '../model/draft.ts';
import { appearanceOf } from '../model/drawing-edits.ts';
import { freeKey, hasNoAppearanceYet } from '../model/people-edits.ts';
import { isDrawable } from '../model/read-draft.ts';
import { Choices } from '../widgets/picker.tsx';
import { WideDialog } from '../widgets/wide-dialog.tsx';
import { CAST_CHOICES, drawFace } from './kit-choices.ts';
import { PersonDialog } from './person-dialog.tsx';

interface PersonPickerProps {
  title: string;
  /** Whether those are offered whom only the lab's own pictures show. */
  offersUndrawn?: boolean;
  /** The person may be new to the story. */
  onPick(person: Person): void;
  onClose(): void;
}

/** One of the story's people, or a new one, who starts as one of the kit's and is then named. */
export function PersonPicker({ title, offersUndrawn, onPick, onClose }: PersonPickerProps): JSX.Element {
  const { draft } = useEditing();
  const [newcomer, setNewcomer] = useState<Person>();
  const known = useMemo(
    () =>
      draft.people
        .filter((person) => offersUndrawn || isDrawable(person))
        .map((person) => ({ value: person, label: person.name, draw: () => drawFace(appearanceOf(person)) })),
    [draft.people],
  );
  const looks = useMemo(() => CAST_CHOICES.map((choice) => ({ ...choice, value: choice })), []);
  if (newcomer) return <PersonDialog person={newcomer} onDone={onPick} onClose={onClose} />;
  const pick = (person: Person): void => {
    // The story's child has no look until someone gives them one.
    if (hasNoAppearanceYet(person)) setNewcomer(person);
    else {
      onClose();
      onPick(person);
    }
  };
  return (
    <WideDialog title={title} onClose={onClose}>
      <div class="dialog-body">
        {known.length > 0 && <h3>In this story</h3>}
        <Choices choices={known} onPick={pick} />
        <h3>Someone new</h3>
        <p class="hint">Choose the nearest. You can change the name, skin, hair and clothes next.</p>
        <Choices
          choices={looks}
          onPick={({ value, label }) =>
            setNewcomer({ key: freeKey(draft), name: label, isOwn: true, look: { like: value } })
          }
        />
      </div>
    </WideDialog>
  );
}
