import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { svgUrl } from '../../../platform/ui/content-picture.tsx';
import { SearchField } from '../../../platform/ui/widgets.tsx';
import { WideDialog } from './wide-dialog.tsx';

/** One thing that is picked by its picture. */
export interface Choice<Value> {
  value: Value;
  label: string;
  /** Gives an SVG file. */
  draw?(): string;
}

export type ChoiceGroups<Value> = [heading: string, choices: Choice<Value>[]][];

const MOST_WITHOUT_SEARCH = 45;

function Tile<Value>({
  choice,
  isChosen,
  onPick,
}: {
  choice: Choice<Value>;
  isChosen?: boolean;
  onPick(value: Value): void;
}): JSX.Element {
  const url = useMemo(() => choice.draw && svgUrl(choice.draw()), [choice]);
  return (
    <button type="button" class="choice" aria-pressed={isChosen} onClick={() => onPick(choice.value)}>
      {url ? <img class="picture" src={url} alt="" loading="lazy" draggable={false} /> : <span class="picture blank" />}
      <span dir="auto">{choice.label}</span>
    </button>
  );
}

export function Choices<Value>(props: {
  choices: Choice<Value>[];
  chosen?: Value;
  onPick(value: Value): void;
}): JSX.Element {
  const { choices, chosen, onPick } = props;
  return (
    <div class="choices">
      {choices.map((choice) => (
        <Tile
          key={choice.label}
          choice={choice}
          isChosen={chosen === undefined ? undefined : choice.value === chosen}
          onPick={onPick}
        />
      ))}
    </div>
  );
}

interface PickerProps<Value> {
  title: string;
  groups: ChoiceGroups<Value>;
  chosen?: Value;
  onPick(value: Value): void;
  onClose(): void;
  /** Shown above the pictures. */
  children?: ComponentChildren;
}

export function Picker<Value>({ title, groups, chosen, onPick, onClose, children }: PickerProps<Value>): JSX.Element {
  const [search, setSearch] = useState('');
  const isFound = ({ label }: Choice<Value>): boolean => label.toLowerCase().includes(search.trim().toLowerCase());
  const found = groups
    .map(([heading, choices]) => [heading, choices.filter(isFound)] as const)
    .filter(([, choices]) => choices.length > 0);
  const pick = (value: Value): void => {
    onClose();
    onPick(value);
  };
  return (
    <WideDialog title={title} onClose={onClose}>
      {children}
      {groups.flatMap(([, choices]) => choices).length > MOST_WITHOUT_SEARCH && (
        <SearchField label="Search the pictures" value={search} onChange={setSearch} />
      )}
      <div class="dialog-body">
        {found.map(([heading, choices]) => (
          <section key={heading}>
            {heading && <h3>{heading}</h3>}
            <Choices choices={choices} chosen={chosen} onPick={pick} />
          </section>
        ))}
        {found.length === 0 && <p class="hint">No picture has that word. Try a shorter one.</p>}
      </div>
    </WideDialog>
  );
}
