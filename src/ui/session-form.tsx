import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { NextSession } from '../study/next-session.ts';
import { messageOf } from '../util/errors.ts';
import { useLoaded } from './use-loaded.ts';
import { submitting } from './widgets.tsx';

interface SessionFormProps {
  initialParticipant?: string;
  /** Ids to offer, each with its child's name. */
  known?: [participant: string, name: string][];
  lookUp(participant: string): Promise<NextSession>;
  /** The look-up runs again when this changes. */
  historyVersion?: unknown;
  /** Shown until a look-up has something to say. */
  hint?: string;
  onStart(participant: string, session: number): void;
  /** Given in a dialog, where the buttons come last. */
  onCancel?(): void;
  children?: ComponentChildren;
}

/** What the adult should read before this starts, and what the button then says. */
function warningFor(
  next: NextSession & { participant: string },
  session: number,
): { text: string; action: string } | undefined {
  if (next.nearMatch)
    return { text: `${next.participant} is new, but looks like ${next.nearMatch}.`, action: 'Start as a new child' };
  if (!next.played?.includes(session)) return undefined;
  return {
    text: `Session ${session} has been played already. Playing it again is recorded as a second sitting.`,
    action: 'Start it again',
  };
}

/** Asks whose session to start, and suggests their next number. */
export function SessionForm(props: SessionFormProps): JSX.Element {
  const { lookUp, onCancel } = props;
  const [typedName, setTypedName] = useState(props.initialParticipant ?? '');
  const [typedNumber, setTypedNumber] = useState<string>();
  const listId = useId();
  const participant = typedName.trim();
  const { value, problem } = useLoaded(
    async () => (participant === '' ? undefined : { participant, ...(await lookUp(participant)) }),
    `${props.historyVersion} ${participant}`,
  );
  const next = value?.participant === participant ? value : undefined;
  const [failure, setFailure] = useState<string>();
  const warning = next && warningFor(next, typedNumber ? Number(typedNumber) : next.nextSession);
  // A quick Enter waits for the look-up, so that it can neither start session 1 again nor pass a warning unread.
  const start = async (): Promise<void> => {
    const found = next ?? { participant, ...(await lookUp(participant)) };
    const session = typedNumber ? Number(typedNumber) : found.nextSession;
    if (next || !warningFor(found, session)) props.onStart(participant, session);
  };
  const startButton = (
    <button type="submit" class="button primary">
      {warning?.action ?? 'Start session'}
    </button>
  );
  return (
    <form class="session-form" onSubmit={submitting(() => start().catch((error) => setFailure(messageOf(error))))}>
      <div class="session-fields">
        <label class="field grow">
          Participant
          <input
            required
            pattern=".*\S.*"
            maxLength={200}
            placeholder="p001"
            list={props.known && listId}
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
        <datalist id={listId}>
          {props.known?.map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </datalist>
      </div>
      <p class="hint" role="status">
        {next?.text ?? problem ?? failure ?? props.hint}
      </p>
      {warning && (
        <div class="notice caution with-button" role="alert">
          <p>{warning.text}</p>
          {next?.nearMatch && (
            <button type="button" class="button" onClick={() => setTypedName(next.nearMatch ?? '')}>
              Use {next.nearMatch}
            </button>
          )}
        </div>
      )}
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
