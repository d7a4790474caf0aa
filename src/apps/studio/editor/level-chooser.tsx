import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FormDialog } from '../../../platform/ui/form-dialog.tsx';
import { Button, Select } from '../../../platform/ui/widgets.tsx';
import { freeLevels, withLevelCopied, withoutUnusedDrawings } from '../model/scene-edits.ts';
import { useEditing } from './editing.ts';

function NewLevelDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { story, draft, level, select } = useEditing();
  const free = freeLevels(draft);
  const [number, setNumber] = useState(free.find((each) => each > level.level) ?? free[0] ?? 1);
  const add = (): void => {
    story.edit((old) => withLevelCopied(old, level, number));
    select({ level: number });
    onClose();
  };
  return (
    <FormDialog title="Add a level" action="Add it" onSubmit={add} onClose={onClose}>
      <p>
        One level is enough: a child hears the nearest one below their own. A new level starts as a copy of level{' '}
        {level.level}, for you to make harder or easier. From level 5, the child also puts the scenes in order.
      </p>
      <Select
        label="The new level"
        value={String(number)}
        options={free.map((each) => [String(each), `Level ${each}`])}
        onChange={(value) => setNumber(Number(value))}
      />
    </FormDialog>
  );
}

export function LevelChooser(): JSX.Element {
  const { story, draft, level, select } = useEditing();
  const [isAdding, setIsAdding] = useState(false);
  const hasProblem = (number: number): boolean =>
    story.problems.some((each) => each.level === number && !each.isUnfinished);
  const options = draft.levels.map(({ level: number }): [string, string] => [
    String(number),
    hasProblem(number) ? `${number}, needs a look` : String(number),
  ]);
  const remove = (): void =>
    story.edit((old) => withoutUnusedDrawings({ ...old, levels: old.levels.filter((each) => each !== level) }));
  return (
    <div class="bar levels">
      {draft.levels.length > 1 && (
        <>
          <Select
            label="Level"
            value={String(level.level)}
            options={options}
            onChange={(value) => select({ level: Number(value) })}
          />
          <Button icon="bin" look="quiet" label={`Remove level ${level.level}`} onClick={remove} />
        </>
      )}
      {freeLevels(draft).length > 0 && (
        <Button look="quiet" onClick={() => setIsAdding(true)}>
          Add a level
        </Button>
      )}
      {isAdding && <NewLevelDialog onClose={() => setIsAdding(false)} />}
    </div>
  );
}
