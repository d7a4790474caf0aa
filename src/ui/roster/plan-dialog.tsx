import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { planEdit } from '../../study/roster-edits.ts';
import { useAttempt } from '../use-attempt.tsx';
import { Dialog, FormActions, submitting, TextField } from '../widgets.tsx';
import { type RosterProps, withSendingNote } from './roster-props.ts';

export function PlanDialog({
  copy,
  onDone,
  onClose,
}: Pick<RosterProps, 'copy' | 'onDone'> & { onClose(): void }): JSX.Element {
  const { plan } = copy.roster;
  const [name, setName] = useState(plan.name);
  const [conditions, setConditions] = useState(plan.conditions.join(', '));
  const [phases, setPhases] = useState(plan.phases.join(', '));
  const [language, setLanguage] = useState(plan.language ?? '');
  const [days, setDays] = useState(String(plan.overdueDays));
  const { attempt, isBusy, notice } = useAttempt();
  const save = async (): Promise<string> => {
    if (!/^\d+$/.test(days.trim())) throw new Error('The days until a child is overdue must be a whole number.');
    const changes = {
      name: name.trim(),
      conditions: conditions.split(/[,;]/),
      phases: phases.split(/[,;]/),
      language: language.trim(),
      overdueDays: Number(days),
    };
    await copy.edit((roster) => [planEdit(roster, changes)]);
    onDone(withSendingNote(copy, 'Saved the study.'));
    onClose();
    return '';
  };
  return (
    <Dialog title="Set up the study" onClose={onClose}>
      <form class="roster-form" onSubmit={submitting(() => attempt(save))}>
        <TextField label="Name of the study" required value={name} onChange={setName} />
        <TextField
          label="Conditions, with commas between"
          placeholder="warm, neutral"
          value={conditions}
          onChange={setConditions}
        />
        <p class="hint">Each new child is given one, in shuffled blocks that keep the groups even.</p>
        <TextField
          label="Phases, with commas between"
          placeholder="baseline, training"
          value={phases}
          onChange={setPhases}
        />
        <TextField label="Language of the study" placeholder="English" value={language} onChange={setLanguage} />
        <p class="hint">It is the language of each child and each story that names none.</p>
        <TextField label="Days without a session until a child is overdue" required value={days} onChange={setDays} />
        {notice}
        <FormActions action="Save" disabled={isBusy} onCancel={onClose} />
      </form>
    </Dialog>
  );
}
