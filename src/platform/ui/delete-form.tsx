import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../core/util/counted.ts';
import { Button, submitting } from './widgets.tsx';

/** Deletion cannot be undone, so the participant's id must be typed. The console uses this too. */
export function DeleteForm(props: {
  participant: string;
  isTabletOnly?: boolean;
  /** For a child who stays in the study: how many of their records the server does not have. */
  onlyHere?: number;
  onDelete(): void;
  onCancel(): void;
}): JSX.Element {
  const { participant, onlyHere, onDelete, onCancel } = props;
  const [typed, setTyped] = useState('');
  return (
    <form onSubmit={submitting(onDelete)}>
      {onlyHere === undefined ? (
        <p class="notice">
          This removes every record of <strong>{participant}</strong> from{' '}
          {props.isTabletOnly ? 'this device' : 'this study’s server and tablets'}, for good, and the id cannot be used
          again. Files that you exported stay as they are.
        </p>
      ) : (
        <p class="notice">
          This removes the name and records of <strong>{participant}</strong> from <strong>this device only</strong>.
          They stay in the study, on its server and other tablets, and cannot play here until you bring them back.
          {onlyHere > 0 && (
            <strong>
              {' '}
              Not backed up yet, and lost for good if the server is out of reach: {counted(onlyHere, 'record')}.
            </strong>
          )}
        </p>
      )}
      <div class="row">
        <label class="field grow">
          Type the id to confirm
          <input
            autoCapitalize="off"
            autoComplete="off"
            placeholder={participant}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <Button onClick={onCancel}>Cancel</Button>
        <button type="submit" class="button danger" disabled={typed.trim() !== participant.trim()}>
          Delete for good
        </button>
      </div>
    </form>
  );
}
