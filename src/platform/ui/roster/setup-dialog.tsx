import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeSetupEdits, isInUse, type Renaming, renamingsIn, setupEdits } from '../../study/setup-edits.ts';
import { SaveDialog } from '../form-dialog.tsx';
import { TextField } from '../widgets.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';

export function SetupDialog({
  copy,
  onDone,
  onClose,
}: Pick<RosterProps, 'copy' | 'onDone'> & { onClose(): void }): JSX.Element {
  const { setup } = copy.roster;
  const [name, setName] = useState(setup.name);
  const [conditions, setConditions] = useState(setup.conditions.join(', '));
  const [phases, setPhases] = useState(setup.phases.join(', '));
  const [language, setLanguage] = useState(setup.language ?? '');
  const [days, setDays] = useState(String(setup.overdueDays));
  // Each list as it was when the dialog opened, so that another console's renaming is not taken for one made here.
  const [listed] = useState({ conditions: setup.conditions, phases: setup.phases });
  const [answers, setAnswers] = useState(new Map<string, boolean>());
  const typed = { conditions: conditions.split(/[,;]/), phases: phases.split(/[,;]/) };
  const offered = {
    conditions: renamingsIn(listed.conditions, typed.conditions),
    phases: renamingsIn(listed.phases, typed.phases),
  };
  const isRenamed = ({ from }: Renaming): boolean => answers.get(from) ?? isInUse(copy.roster, from);
  const renamingTicks = (renamings: Renaming[]): JSX.Element[] =>
    renamings.map((renaming) => (
      <label key={renaming.from} class="check notice caution">
        <input
          type="checkbox"
          checked={isRenamed(renaming)}
          onChange={(event) => setAnswers(new Map(answers).set(renaming.from, event.currentTarget.checked))}
        />
        Rename {renaming.from} to {renaming.to}. Its children, sessions and script lines go with it.
      </label>
    ));
  const save = async (): Promise<void> => {
    if (!/^\d+$/.test(days.trim())) throw new Error('The days until a child is overdue must be a whole number.');
    const changes = {
      name: name.trim(),
      ...typed,
      language: language.trim(),
      overdueDays: Number(days),
    };
    const renamings = [...offered.conditions, ...offered.phases].filter(isRenamed);
    const edits = await copy.edit((roster) => setupEdits(roster, changes, renamings));
    onDone(withSendingNote(copy, ['Saved the study.', ...describeSetupEdits(edits)].join(' ')));
  };
  return (
    <SaveDialog title="Set up the study" action="Save" onSave={save} onClose={onClose}>
      <TextField label="Name of the study" required value={name} onChange={setName} />
      <TextField
        label="Conditions, with commas between"
        placeholder="warm, neutral"
        value={conditions}
        onChange={setConditions}
      />
      {renamingTicks(offered.conditions)}
      <p class="hint">
        Each new child is given one, in shuffled blocks that keep the groups even. To rename one, type over it.
      </p>
      {copy.roster.plans.length > 0 ? (
        <p class="hint">The phases are those of the plan.</p>
      ) : (
        <TextField
          label="Phases, with commas between"
          placeholder="baseline, training"
          value={phases}
          onChange={setPhases}
        />
      )}
      {renamingTicks(offered.phases)}
      <TextField label="Language of the study" placeholder="English" value={language} onChange={setLanguage} />
      <p class="hint">It is the language of each child and each story that names none.</p>
      <TextField label="Days without a session until a child is overdue" required value={days} onChange={setDays} />
    </SaveDialog>
  );
}
