import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COLORS } from '../../../art-kit/palette.ts';
import { PROPS } from '../../../art-kit/props/index.ts';
import type { Item, PersonItem, PropItem } from '../../../art-kit/scenes/scene.ts';
import { Button } from '../../../platform/ui/widgets.tsx';
import { useEditing } from '../editor/editing.ts';
import type { Drawing } from '../model/draft.ts';
import { withItemFields, withItemMovedTo } from '../model/drawing-edits.ts';
import { type Choice, Picker } from '../widgets/picker.tsx';
import { nameOfItem } from './drawing-board.tsx';
import { armChoices, armsFor, drawAlone, feelingChoices, labelOf, PROP_CHOICES, stanceChoices } from './kit-choices.ts';
import { BRIGHT_COLORS, PersonDialog } from './person-dialog.tsx';

type SetFields = (fields: Record<string, unknown>, thing?: string) => void;

const SIZE_STEP = 1.1;
const [SMALLEST, LARGEST] = [0.2, 3];
const NEXT_FACING = { front: 'right', right: 'left', left: 'away', away: 'front' };
/** What a hand can hold, against a child's height of 370. */
const LARGEST_HELD = 200;

function PersonTools({ item, set }: { item: PersonItem; set: SetFields }): JSX.Element {
  const { draft, changePerson } = useEditing();
  const [open, setOpen] = useState<'feeling' | 'pose' | 'arms' | 'holds' | 'look'>();
  const person = draft.people.find(({ key }) => key === item.person) ?? {
    key: item.person,
    name: labelOf(item.person),
    isOwn: false,
  };
  const close = (): void => setOpen(undefined);
  const fitsHand = ({ value }: Choice<string>): boolean => Math.max(...(PROPS[value]?.size ?? [0])) <= LARGEST_HELD;
  return (
    <>
      <Button onClick={() => setOpen('feeling')}>Feeling</Button>
      <Button onClick={() => setOpen('pose')}>Pose</Button>
      <Button onClick={() => setOpen('arms')}>Arms</Button>
      <Button onClick={() => setOpen('holds')}>Holds</Button>
      <Button onClick={() => set({ facing: NEXT_FACING[item.facing ?? 'front'] })}>Turn</Button>
      <Button onClick={() => setOpen('look')}>Look</Button>
      {open === 'feeling' && (
        <Picker
          title={`How does ${person.name} feel?`}
          groups={[['', feelingChoices(item.appearance)]]}
          chosen={item.feeling ?? 'neutral'}
          onPick={(feeling) => set({ feeling, expression: feeling === 'neutral' ? 2 : undefined })}
          onClose={close}
        />
      )}
      {open === 'pose' && (
        <Picker
          title="Pose"
          groups={[['', stanceChoices(item)]]}
          chosen={item.stance ?? 'stand'}
          onPick={(stance) => set({ stance })}
          onClose={close}
        />
      )}
      {open === 'arms' && (
        <Picker
          title="Arms"
          groups={[['', armChoices(item)]]}
          onPick={(pose) => set({ arms: pose && armsFor(pose) })}
          onClose={close}
        />
      )}
      {open === 'holds' && (
        <Picker
          title={`What does ${person.name} hold?`}
          groups={[
            ['', [{ value: '', label: 'Nothing' }]],
            ...PROP_CHOICES.map(([heading, choices]): [string, Choice<string>[]] => [
              heading,
              choices.filter(fitsHand),
            ]),
          ]}
          onPick={(prop) => set({ holds: prop || undefined, arms: prop ? { ...item.arms, front: 'hold' } : undefined })}
          onClose={close}
        />
      )}
      {open === 'look' && <PersonDialog person={person} onDone={changePerson} onClose={close} />}
    </>
  );
}

function PropTools({ item, set }: { item: PropItem; set: SetFields }): JSX.Element {
  const [open, setOpen] = useState<'color' | 'state'>();
  const { color, states = [] } = PROPS[item.prop] ?? {};
  const alone = { prop: item.prop, color: item.color, state: item.state };
  const choices =
    open === 'color'
      ? BRIGHT_COLORS.map((name) => ({
          value: name,
          label: labelOf(name),
          draw: () => drawAlone({ ...alone, color: COLORS[name] }),
        }))
      : states.map((state) => ({ value: state, label: labelOf(state), draw: () => drawAlone({ ...alone, state }) }));
  return (
    <>
      {color && <Button onClick={() => setOpen('color')}>Colour</Button>}
      {states.length > 1 && <Button onClick={() => setOpen('state')}>Kind</Button>}
      <Button onClick={() => set({ facing: item.facing === 'left' ? undefined : 'left' })}>Turn</Button>
      {open && (
        <Picker<string>
          title={labelOf(item.prop)}
          groups={[['', choices]]}
          onPick={(value) => set({ [open]: value })}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}

interface ItemToolsProps {
  item: Item;
  index: number;
  /** Of the drawing's items. */
  count: number;
  isPlain: boolean;
  edit(change: (drawing: Drawing) => Drawing, thing?: string): void;
  onMoved(index: number): void;
  onRemove(): void;
}

/** What can be changed about the selected person, thing or bubble. */
export function ItemTools({ item, index, count, isPlain, edit, onMoved, onRemove }: ItemToolsProps): JSX.Element {
  const { draft } = useEditing();
  const set: SetFields = (fields, thing) =>
    edit((old) => withItemFields(old, index, fields, isPlain), thing && `${thing} ${index}`);
  const { size = 1 } = item;
  const resize = (by: number): void =>
    set({ size: Math.round(Math.min(LARGEST, Math.max(SMALLEST, size * by)) * 100) / 100 }, 'size');
  const isInFront = index === count - 1;
  const restack = (): void => {
    edit((old) => withItemMovedTo(old, index, isInFront ? 'back' : 'front'));
    onMoved(isInFront ? 0 : count - 1);
  };
  const name = nameOfItem(item, draft.people);
  return (
    <section class="item-tools" aria-label={`Change ${name}`}>
      <div class="bar">
        <h3 class="grow" dir="auto">
          {name}
        </h3>
        <Button
          icon="minus"
          look="quiet"
          label="Smaller"
          isOff={size <= SMALLEST}
          onClick={() => resize(1 / SIZE_STEP)}
        />
        <span class="hint">Size</span>
        <Button icon="plus" look="quiet" label="Bigger" isOff={size >= LARGEST} onClick={() => resize(SIZE_STEP)} />
        {count > 1 && (
          <Button look="quiet" onClick={restack}>
            {isInFront ? 'Put behind' : 'Put in front'}
          </Button>
        )}
        <Button icon="bin" look="quiet" label={`Remove ${name}`} onClick={onRemove} />
      </div>
      <div class="bar">
        {'person' in item && <PersonTools item={item} set={set} />}
        {'prop' in item && <PropTools item={item} set={set} />}
      </div>
    </section>
  );
}
