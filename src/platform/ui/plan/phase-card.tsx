import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { minutesInWords, minutesOfSession } from '../../play/plan/expected-minutes.ts';
import { type Phase, sessionOf } from '../../study/plan/plan.ts';
import { MOST_PHASES } from '../../study/plan/plan-shape.ts';
import { OrderButtons } from '../order-buttons.tsx';
import { Button } from '../widgets.tsx';
import { kinOf, moved, renamed, sourceOf, withOwnSession, withoutPhase, withRecurrence } from './draft-edits.ts';
import { useEditing } from './editing.ts';
import { EndFields } from './end-fields.tsx';
import { ChoiceField, Faults, Folded, NumberField, OutcomeField } from './plan-fields.tsx';
import { SessionRow } from './session-row.tsx';
import { TeachingPreset, TeachingSwitches } from './teaching-fields.tsx';

interface PhaseProps {
  phase: Phase;
  index: number;
}

function PhaseName({ phase, index }: PhaseProps): JSX.Element {
  const { plan, change } = useEditing();
  // The phases that recur go by its name, so they are found before the typing makes it match another's.
  const kin = useRef([phase.id]);
  const findKin = (): void => {
    kin.current = kinOf(plan, sourceOf(plan, phase));
  };
  return (
    <div class="field plan-phase-name">
      <input
        aria-label={`Name of phase ${index + 1}`}
        maxLength={40}
        autoComplete="off"
        autoCapitalize="off"
        value={phase.name}
        onFocus={findKin}
        onInput={(event) => change(renamed(plan, kin.current, event.currentTarget.value), `name of ${phase.id}`)}
      />
    </div>
  );
}

function MoreAboutPhase({ phase, index }: PhaseProps): JSX.Element {
  const { plan, versions, change } = useEditing();
  const { end, isOffered, dueInDays, role, steps } = phase;
  const at = (...keys: string[]): (string | number)[] => ['phases', index, ...keys];
  const note = [
    role && `the ${role}-test`,
    dueInDays && `due after ${counted(dueInDays, 'day')}`,
    isOffered && end.after !== 'adult' && 'the adult is asked at its end',
  ];
  const paths = [at('teaching'), at('dueInDays'), at('role'), at('end', 'outcome')];
  return (
    <Folded title="More about this phase" note={note.filter(Boolean).join(', ')} paths={paths}>
      <TeachingSwitches path={at('teaching')} inherited={steps ? undefined : 'As the first time'} />
      <div class="plan-fields">
        <NumberField label="Days to wait before it" path={at('dueInDays')} usual={0} />
        {end.after !== 'adult' && (
          <ChoiceField
            label="At its end"
            path={at('isOffered')}
            options={[
              [isOffered === false ? false : undefined, 'The child moves on'],
              [true, 'The adult is asked first'],
            ]}
          />
        )}
        <ChoiceField
          label="In a trial, it is"
          path={at('role')}
          options={[
            [undefined, 'Neither test'],
            ['pre', 'The pre-test'],
            ['post', 'The post-test'],
          ]}
        />
        {end.after === 'mastery' && (
          <OutcomeField label="Mastery goes by" path={at('end', 'outcome')} unset="The plan’s outcome" />
        )}
      </div>
      <div class="bar">
        <Button
          disabled={plan.phases.length >= MOST_PHASES}
          onClick={() => change(withRecurrence(plan, versions, phase))}
        >
          Repeat this phase at the end
        </Button>
        {sourceOf(plan, phase) !== phase && (
          <Button onClick={() => change(withOwnSession(plan, index))}>Give it its own steps</Button>
        )}
      </div>
    </Folded>
  );
}

export function PhaseCard({ phase, index }: PhaseProps): JSX.Element {
  const { plan, activities, conditions, change } = useEditing();
  const path = ['phases', index];
  const source = plan.phases.indexOf(sourceOf(plan, phase));
  const minutes = minutesInWords(minutesOfSession(sessionOf(plan, phase).steps, activities, conditions));
  const moveTo = (to: number): void => change({ ...plan, phases: moved(plan.phases, index, to) });
  const notes = [
    source !== index && `The same session as phase ${source + 1}.`,
    minutes && `A session takes ${minutes}.`,
  ];
  return (
    <section class="card plan-phase" aria-label={`Phase ${index + 1}`}>
      <div class="bar">
        <h3 class="plan-number" aria-label={`Phase ${index + 1}`}>
          {index + 1}
        </h3>
        <PhaseName phase={phase} index={index} />
        <p class="hint grow">{notes.filter(Boolean).join(' ')}</p>
        <OrderButtons
          what="the phase"
          index={index}
          count={plan.phases.length}
          onMove={moveTo}
          onRemove={() => change(withoutPhase(plan, index))}
        />
      </div>
      <Faults path={[...path, 'name']} />
      <Faults path={[...path, 'id']} />
      <SessionRow phase={phase} index={index} />
      <div class="plan-fields">
        {phase.steps && <TeachingPreset path={[...path, 'teaching']} />}
        <EndFields path={[...path, 'end']} end={phase.end} />
      </div>
      <MoreAboutPhase phase={phase} index={index} />
    </section>
  );
}
