import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { NextSession } from '../study/next-session.ts';
import { useLoaded } from './use-loaded.ts';
import { submitting } from './widgets.tsx';

interface SessionFormProps {
  initialParticipant?: string;
  lookUp(participant: string): Promise<NextSession>;
  /** The look-up runs again when this changes. */
  historyVersion?: unknown;
  /** Shown until a look-up has something to say. */
  hint?: string;
  /** The number is a promise, so that a quick Enter waits for the look-up and cannot start session 1 again. */
  onStart(participant: string, session: Promise<number>): void;
  /** Given in a dialog, where the buttons come last. */
  onCancel?(): void;
  children?: ComponentChildren;
}

/** Asks whose session to start, and suggests their next number. */
export function SessionForm(props: SessionFormProps): JSX.Element {
  const { lookUp, onCancel } = props;
  const [typedName, setTypedName] = useState(props.initialParticipant ?? '');
  const [typedNumber, setTypedNumber] = useState<string>();
  const participant = typedName.trim();
  const { value, problem } = useLoaded(
    async () => (participant === '' ? undefined : { participant, ...(await lookUp(participant)) }),
    `${props.historyVersion} ${participant}`,
  );
  const next = value?.participant === participant ? value : undefined;
  const chooseNumber = async (): Promise<number> =>
    typedNumber ? Number(typedNumber) : (next ?? (await lookUp(participant))).nextSession;
  const startButton = (
    <button type="submit" class="button primary">
      Start session
    </button>
  );
  return (
    <form class="session-form" onSubmit={submitting(() => props.onStart(participant, chooseNumber()))}>
      <div class="session-fields">
        <label class="field grow">
          Participant
          <input
            required
            pattern=".*\S.*"
            maxLength={200}
            placeholder="p001"
            autoCapitalize="off"
            autoComplete="off"
            value={typedName}
            onInput={(event) => setTypedName(event.currentTarget.value)}
          />
        </label>
        <label class="field narrow">
          Session
          <input
            type="number"
            min="1"
            value={typedNumber ?? next?.nextSession ?? (participant === '' ? 1 : '')}
            onInput={(event) => setTypedNumber(event.currentTarget.value)}
          />
        </label>
        {!onCancel && startButton}
      </div>
      <p class="hint" role="status">
        {next?.text ?? problem ?? props.hint}
      </p>
      {props.children}
      {onCancel && (
        <div class="actions">
          <button type="button" class="button" onClick={onCancel}>
            Cancel
          </button>
          {startButton}
        </div>
      )}
    </form>
  );
}
