import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { listItems } from '../../content/list-items.ts';
import { childrenNamed, describeNameInId, nameIn } from '../../study/name-as-id.ts';
import { moveFrom, type OwnChoices, ownPlanEdits } from '../../study/plan/child-edits.ts';
import { planningOf } from '../../study/plan/standing.ts';
import { type Cells, type Child, cellOf, type Roster, type RosterEdit } from '../../study/roster.ts';
import { ownColumns } from '../../study/roster-columns.ts';
import { editsFor } from '../../study/roster-edits.ts';
import { isSupport } from '../../study/supports.ts';
import { SaveDialog } from '../form-dialog.tsx';
import { SupportFields } from '../support-fields.tsx';
import { useLoaded } from '../use-loaded.ts';
import { Checkbox, Select, TextField } from '../widgets.tsx';
import { NextSessionLevel, StartingLevel } from './level-field.tsx';
import { FeelingTicks, NeverTellTicks, OwnLengths, storyLabel } from './own-plan-fields.tsx';
import { type MoveChoice, PhaseFields } from './phase-fields.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';
import { useChildPast } from './use-child-past.ts';

const CHOSEN_STORIES = ['First story', 'Second story'];

/** Adds a child, or with `child` edits one. */
export function ChildDialog(
  props: RosterProps & { child?: Child; suggestedId?: string; onClose(): void },
): JSX.Element {
  const { copy, lastVisits, content, onDone, child, suggestedId = '', onClose } = props;
  const { setup, children } = copy.roster;
  const [participant, setParticipant] = useState(child?.participant ?? suggestedId);
  // Only the edited cells are saved, so that saving cannot undo what someone else has changed meanwhile.
  const [typed, setTyped] = useState<Cells>({});
  const { past, problem } = useChildPast(child?.participant ?? suggestedId, props);
  const levelToCome = problem || past?.level.isSet ? child?.levelChoice?.level : undefined;
  const planning = child && planningOf(copy.roster, child.participant);
  const [move, setMove] = useState<MoveChoice>({ to: '', note: '' });
  const [own, setOwn] = useState<OwnChoices>({});
  const neverTell = own.neverTell ?? child?.plan?.neverTell ?? [];
  const [level, setLevel] = useState<string>();
  const [stories, setStories] = useState<string[]>();
  const { value: storyNames = [] } = useLoaded(async () => (await listItems(content)).map(({ name }) => name));
  const cell = (column: string) => ({
    value: Object.hasOwn(typed, column) ? (typed[column] ?? '') : cellOf(child, column),
    onChange: (value: string) => setTyped({ ...typed, [column]: value }),
  });
  const allocated = cellOf(child, 'condition');
  const isMoving = allocated !== '' && cell('condition').value !== allocated;
  const last = child && lastVisits.get(child.participant);
  const id = participant.trim().normalize('NFC');
  const named = child ? undefined : childrenNamed(id, copy.roster);
  const idCaution = named
    ? describeNameInId(`“${id}”`, named)
    : !child &&
      nameIn(id, cell('name').value) &&
      'This id holds the child’s name, and an id goes into every record and export. Use a code, such as p001.';

  function editsOf(roster: Roster): RosterEdit[] {
    if (!child && roster.children.has(id)) throw new Error(`${id} is on the roster already.`);
    if (own.neverTell && storyNames.length > 0 && storyNames.every((name) => neverTell.includes(name)))
      throw new Error('Every story is ticked as never to tell. Leave at least one.');
    const rules = { withRecords: [...lastVisits.keys()], deleted: copy.deleted, mayReallocate: isMoving };
    const edits = editsFor(roster, [{ participant: id, cells: typed }], rules);
    if (level) edits.push({ kind: 'level', participant: id, level: Number(level) });
    else if (level === '' && child?.levelChoice) edits.push({ kind: 'withdraw-level', participant: id });
    if (stories) edits.push({ kind: 'stories', participant: id, stories: stories.filter(Boolean) });
    if (move.to) edits.push(moveFrom(past?.standing, id, move.to, move.note));
    return [...edits, ...ownPlanEdits(roster, id, own)];
  }

  const save = async (): Promise<void> => {
    const [first] = await copy.edit(editsOf);
    const drawn = first && 'draw' in first ? ` They were allocated to ${first.cells.condition}.` : '';
    const withdrawn = level === '' && levelToCome ? ` Level ${levelToCome} is withdrawn.` : '';
    onDone(withSendingNote(copy, `${child ? 'Saved' : 'Added'} ${id}.${drawn}${withdrawn}`));
  };

  return (
    <SaveDialog
      title={child ? `Edit ${child.participant}` : 'Add a child'}
      action={isMoving || move.to ? 'Move and save' : idCaution ? 'Save with this id' : 'Save'}
      disabled={named?.isOnlyName && !lastVisits.has(id)}
      onSave={save}
      onClose={onClose}
    >
      {planning && <PhaseFields planning={planning} past={past} value={move} onChange={setMove} />}
      <div class="pairs">
        {!child && (
          <TextField label="Participant id" required placeholder="p001" value={participant} onChange={setParticipant} />
        )}
        <TextField label="Name to say" placeholder="friend" {...cell('name')} />
        <TextField label="What they call their guardian" placeholder="your grown-up" {...cell('guardian')} />
        {setup.conditions.length > 0 && (
          <>
            <Select
              label="Condition"
              options={allocated ? setup.conditions : [['', 'Allocate for me'], ...setup.conditions]}
              {...cell('condition')}
            />
            <TextField label="Stratum, to balance within" placeholder="none" {...cell('stratum')} />
          </>
        )}
        {setup.phases.length > 0 && copy.roster.plans.length === 0 && (
          <Select label="Phase" options={[['', 'None'], ...setup.phases]} {...cell('phase')} />
        )}
        {child?.levelChoice || (last && past?.level.hasBegun !== false) ? (
          <NextSessionLevel
            next={past?.level}
            set={levelToCome}
            value={level ?? String(levelToCome ?? '')}
            onChange={setLevel}
          />
        ) : (
          <StartingLevel saved={cellOf(child, 'level')} {...cell('level')} />
        )}
        <TextField label="Language" placeholder="the study’s" {...cell('language')} />
        {ownColumns(children.values())
          .filter((column) => !isSupport(column))
          .map((column) => (
            <TextField key={column} label={column.replaceAll('_', ' ')} {...cell(column)} />
          ))}
      </div>
      <Checkbox
        label="Hold the level, however well they do"
        checked={cell('hold_level').value === 'yes'}
        onChange={(isHeld) => cell('hold_level').onChange(isHeld ? 'yes' : '')}
      />
      <details open={Object.keys(child?.cells ?? {}).some(isSupport) || undefined}>
        <summary>Supports</summary>
        <SupportFields cell={cell} />
      </details>
      {copy.role === 'operator' && (
        <>
          <FeelingTicks
            value={own.feelings ?? child?.plan?.feelings ?? []}
            onChange={(feelings) => setOwn({ ...own, feelings })}
          />
          <NeverTellTicks
            names={storyNames}
            value={neverTell}
            onChange={(ticked) => setOwn({ ...own, neverTell: ticked })}
          />
        </>
      )}
      {planning && (
        <OwnLengths planning={planning} typed={own.lengths ?? {}} onChange={(lengths) => setOwn({ ...own, lengths })} />
      )}
      {child && (
        <details>
          <summary>Choose the next stories</summary>
          {child.storyChoice?.stories.length ? (
            <p class="hint">Last chosen: {child.storyChoice.stories.join(', ')}. Each is told once.</p>
          ) : null}
          <div class="pairs">
            {CHOSEN_STORIES.map((label, index) => (
              <Select
                key={label}
                label={label}
                value={stories?.[index] ?? ''}
                options={[
                  ['', 'The game chooses'],
                  ...storyNames
                    .filter((name) => !neverTell.includes(name))
                    .map((name): [string, string] => [name, storyLabel(name)]),
                ]}
                onChange={(name) => setStories((stories ?? ['', '']).with(index, name))}
              />
            ))}
          </div>
        </details>
      )}
      <p class="hint">
        Names are spoken and shown on the tablet. They are in no record or export, so keep them out of the id.
      </p>
      {idCaution && (
        <p class="notice caution" role="alert">
          {idCaution}
        </p>
      )}
      {isMoving && (
        <p class="notice caution">
          This moves {participant} out of {allocated}. Sessions already played keep their condition.
        </p>
      )}
    </SaveDialog>
  );
}
