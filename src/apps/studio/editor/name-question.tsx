import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button, Dialog } from '../../../platform/ui/widgets.tsx';
import { doubtsIn, withNameChoices } from '../model/draft-names.ts';
import type { NameSearch, NameUse } from '../model/name-uses.ts';
import { useEditing } from './editing.ts';

/** Asks whether one word of a sentence is somebody's name. */
export function NameQuestion({ use }: { use: NameUse }): JSX.Element {
  const { story, showsUnfinished } = useEditing();
  const { id, before, typed, after } = use;
  const answer = (isName: boolean): void => story.edit((draft) => withNameChoices(draft, { [id]: isName }));
  return (
    <div class={showsUnfinished ? 'name-question notice' : 'name-question notice caution'}>
      <p>
        Is “{typed}” the name here?{' '}
        <q dir="auto">
          {before}
          <mark>{typed}</mark>
          {after}
        </q>
      </p>
      <div class="bar">
        <Button onClick={() => answer(true)}>Yes, the name</Button>
        <Button onClick={() => answer(false)}>No, another word</Button>
      </div>
    </div>
  );
}

/** A change of name that waits until it is clear where the old name stands. */
export interface NameChange {
  search: NameSearch[];
  carryOut(): void;
}

export function NameChangeDialog({ change, onClose }: { change: NameChange; onClose(): void }): JSX.Element {
  const { draft } = useEditing();
  const uses = new Map(doubtsIn(draft, change.search).map(([, use]) => [use.id, use]));
  useEffect(() => {
    if (uses.size > 0) return;
    onClose();
    change.carryOut();
  }, [uses.size]);
  return (
    <Dialog title="Before the name is changed" onClose={onClose}>
      <p>The name is replaced only where it is the name.</p>
      {[...uses.values()].map((use) => (
        <NameQuestion key={use.id} use={use} />
      ))}
      <div class="actions">
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </Dialog>
  );
}
