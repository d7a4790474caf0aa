import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isPlainLevel } from '../../../activities/stories/model/story-script.ts';
import { LIMITS } from '../../../art-kit/scenes/limits.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { Alert, Button } from '../../../platform/ui/widgets.tsx';
import { hasRealPicture } from '../editor/build-story.ts';
import { useEditing } from '../editor/editing.ts';
import type { Draft, Drawing, DrawnItem, Person } from '../model/draft.ts';
import { pictureOf, withItemAdded, withItemAt, withoutItem } from '../model/drawing-edits.ts';
import { othersShowing } from '../model/levels.ts';
import { withPerson } from '../model/people-edits.ts';
import { withDrawingChanged, withScene } from '../model/scene-edits.ts';
import { Picker } from '../widgets/picker.tsx';
import { DrawingBoard } from './drawing-board.tsx';
import { DrawingScope } from './drawing-scope.tsx';
import { ItemTools } from './item-tools.tsx';
import { PLACE_CHOICES, PROP_CHOICES } from './kit-choices.ts';
import { PersonPicker } from './person-picker.tsx';

// Two adults fit side by side at this size.
const PERSON_SIZE = 0.95;

/** Composes the drawing of scene `index` from the kit. */
export function Composer({ letter, index }: { letter: string; index: number }): JSX.Element | null {
  const { story, draft, level } = useEditing();
  const [selected, setSelected] = useState<number>();
  const [picking, setPicking] = useState<'place' | 'person' | 'thing'>();
  const [isForAll, setIsForAll] = useState(false);
  const [failure, setFailure] = useState<string>();
  const drawing = draft.drawings[letter];
  const scenePicture = level.scenes[index]?.picture;
  const isPlain =
    scenePicture !== undefined && 'letter' in scenePicture && scenePicture.followsLevel && isPlainLevel(level.level);
  const picture = useMemo(() => drawing && pictureOf(drawing, draft.people, isPlain), [drawing, draft.people, isPlain]);
  if (!drawing || !picture) return null;

  const others = othersShowing(draft, letter, level.level);
  const changed = (old: Draft, change: (drawing: Drawing) => Drawing): Draft => {
    try {
      setFailure(undefined);
      const isTaken = (each: string): boolean => hasRealPicture(story.built, each);
      return withDrawingChanged(old, [level.level, index], change, { isForAll, isTaken });
    } catch (error) {
      setFailure(`${messageOf(error)} Or change this drawing at the other levels too.`);
      return story.draft;
    }
  };
  const edit = (change: (drawing: Drawing) => Drawing, thing?: string): void =>
    story.edit((old) => changed(old, change), thing && `${level.level} ${index} ${thing}`);
  const add = (item: DrawnItem, person?: Person): void => {
    story.edit((old) => changed(person ? withPerson(old, person) : old, (each) => withItemAdded(each, item)));
    setSelected(drawing.items.length);
  };
  const setPlace = (place: string): void =>
    story.edit((old) => {
      // A plain level hides the background, so make this scene show the place that was just chosen.
      const shown = isPlain ? withScene(old, level.level, index, { picture: { letter, followsLevel: false } }) : old;
      return changed(shown, (each) => ({ ...each, place }));
    });
  const remove = (at: number): void => {
    edit((old) => withoutItem(old, at));
    setSelected(undefined);
  };
  const item = picture.items[picture.indexes.indexOf(selected ?? -1)];
  const isFull = drawing.items.length >= LIMITS.items;
  const close = (): void => setPicking(undefined);
  return (
    <>
      <div class="bar composer-adds">
        <Button onClick={() => setPicking('place')}>Place</Button>
        <Button icon="plus" label="Add a person" isOff={isFull} onClick={() => setPicking('person')}>
          Person
        </Button>
        <Button icon="plus" label="Add a thing" isOff={isFull} onClick={() => setPicking('thing')}>
          Thing
        </Button>
      </div>
      {draft.levels.length > 1 && (
        <DrawingScope level={level.level} others={others} isForAll={isForAll} onChange={setIsForAll} />
      )}
      {failure && <Alert>{failure}</Alert>}
      <DrawingBoard
        picture={picture}
        people={draft.people}
        selected={item && selected}
        onSelect={setSelected}
        onMove={(at, shown, to, byKey) =>
          edit((old) => withItemAt(old, at, shown, to, isPlain), byKey ? `move ${at}` : undefined)
        }
        onRemove={remove}
      />
      {item && selected !== undefined ? (
        <ItemTools
          item={item}
          index={selected}
          isPlain={isPlain}
          edit={edit}
          onMoved={setSelected}
          count={drawing.items.length}
          onRemove={() => remove(selected)}
        />
      ) : (
        <p class="hint">
          {picture.items.length === 0
            ? 'Add the people and things of this scene.'
            : 'Touch a person or a thing to change it, and drag it to move it.'}
          {isPlain && ' Up to level 5 this scene has no background.'}
        </p>
      )}
      {picking === 'place' && (
        <Picker
          title="Where does it happen?"
          groups={PLACE_CHOICES}
          chosen={drawing.place}
          onPick={setPlace}
          onClose={close}
        />
      )}
      {picking === 'thing' && (
        <Picker title="Add a thing" groups={PROP_CHOICES} onPick={(prop) => add({ prop })} onClose={close} />
      )}
      {picking === 'person' && (
        <PersonPicker
          title="Add a person"
          onPick={(person) => add({ person: person.key, size: PERSON_SIZE, feeling: 'neutral', expression: 2 }, person)}
          onClose={close}
        />
      )}
    </>
  );
}
