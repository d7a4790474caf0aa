import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tagKey } from '../../study/tags.ts';
import { Button, Select, submitting, TextField } from '../widgets.tsx';
import { useEditing } from './editing.ts';
import { Faults, Folded } from './plan-fields.tsx';

const SPEAKERS: [string, string][] = [
  ['toucan', 'The toucan'],
  ['robot', 'A robot'],
];

/** Who speaks in each condition. `known` are the study's conditions. */
export function ConditionsCard({ known }: { known: readonly string[] }): JSX.Element {
  const { plan, conditions, set } = useEditing();
  const [typed, setTyped] = useState('');
  const own = plan.conditions ?? [];
  const isNamed = (name: string) => (other: string) => tagKey(other) === tagKey(name);
  const speakerOf = (name: string): string => own.find((each) => isNamed(name)(each.name))?.speaker ?? '';
  const setSpeaker = (name: string, speaker: string): void => {
    const place = own.findIndex((each) => isNamed(name)(each.name));
    const others = own.filter((each) => !isNamed(name)(each.name));
    set(
      ['conditions'],
      speaker
        ? others.toSpliced(place < 0 ? others.length : place, 0, { name, speaker } as (typeof own)[number])
        : others,
    );
  };
  const canAdd = typed.trim() !== '' && !conditions.some(isNamed(typed));
  const add = (): void => {
    if (!canAdd) return;
    setSpeaker(typed.trim(), 'toucan');
    setTyped('');
  };
  return (
    <Folded
      class="card plan-card"
      title="Conditions, and who speaks"
      note={conditions.join(', ') || 'none'}
      paths={[['conditions']]}
    >
      <p class="hint">
        Every condition plays the same steps, unless a step says otherwise. Saving adds any new condition to the study,
        and allocates the children who have none.
      </p>
      <div class="plan-fields">
        {conditions.map((name) => {
          const isNew = !known.some(isNamed(name));
          return (
            <div key={name} class="plan-condition">
              <Select
                class="grow"
                label={`Who speaks in “${name}”`}
                value={speakerOf(name)}
                options={isNew ? SPEAKERS : [['', 'As the tablet is set up'], ...SPEAKERS]}
                onChange={(speaker) => setSpeaker(name, speaker)}
              />
              {isNew && (
                <Button icon="bin" look="quiet" label={`Remove ${name}`} onClick={() => setSpeaker(name, '')} />
              )}
            </div>
          );
        })}
      </div>
      <Faults path={['conditions']} isDeep />
      <form class="plan-condition" onSubmit={submitting(add)}>
        <TextField label="A new condition" maxLength={40} value={typed} onChange={setTyped} />
        <Button disabled={!canAdd} onClick={add}>
          Add the condition
        </Button>
      </form>
    </Folded>
  );
}
