import type { JSX } from 'preact';
import { describeStanding } from '../../study/plan/describe-standing.ts';
import { pastMoves, placeTitle } from '../../study/plan/past-moves.ts';
import { type Planning, WAYS_OUT } from '../../study/plan/plan.ts';
import { latestOf } from '../../study/plan/standing.ts';
import { Select, TextField } from '../widgets.tsx';
import type { ChildPast } from './use-child-past.ts';

/** `to` is empty while the child stays where they are. */
export interface MoveChoice {
  to: string;
  note: string;
}

const OUTCOME_WORDS: Record<string, string> = {
  finished: 'No more sessions can be started. Their records are kept.',
  withdrawn: 'No more sessions can be started. Their records are kept, unless you delete them.',
};

interface PhaseProps {
  planning: Planning;
  past: ChildPast | undefined;
  value: MoveChoice;
  onChange(move: MoveChoice): void;
}

/** Where a child stands in the plan, how they came there, and the means to move them. */
export function PhaseFields({ planning, past, value, onChange }: PhaseProps): JSX.Element {
  const { plan } = latestOf(planning);
  const standing = past?.standing;
  const places = [...plan.phases.map(({ id }) => id), ...WAYS_OUT].filter((place) => place !== standing?.state);
  const moves = pastMoves(planning, past?.sittings ?? []);
  return (
    <fieldset class="in-plan">
      <legend>In the plan: {standing ? describeStanding(plan, standing, Date.now()) : '…'}</legend>
      <div class="pairs">
        <Select
          label="Move to"
          value={value.to}
          options={[['', 'Stay as they are'], ...places.map((id): [string, string] => [id, placeTitle(planning, id)])]}
          onChange={(to) => onChange({ ...value, to })}
        />
        {value.to && (
          <TextField
            label="Note on the move"
            placeholder="optional, and exported"
            value={value.note}
            onChange={(note) => onChange({ ...value, note })}
          />
        )}
      </div>
      {value.to && (
        <p class="hint">
          {Object.hasOwn(OUTCOME_WORDS, value.to)
            ? OUTCOME_WORDS[value.to]
            : 'The phase begins afresh, at its first session. The child keeps their level, and sessions already played keep their phase.'}
        </p>
      )}
      {moves.length > 0 && (
        <ol class="past-moves" aria-label="Past moves">
          {moves.map(({ time, text, note }) => (
            <li key={`${time} ${text}`}>
              <time>{new Date(time).toLocaleDateString('en', { dateStyle: 'medium' })}</time> {text}.{' '}
              {note && <q dir="auto">{note}</q>}
            </li>
          ))}
        </ol>
      )}
    </fieldset>
  );
}
