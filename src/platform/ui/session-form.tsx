import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { messageOf } from '../../core/util/errors.ts';
import { describeNameInId, MOST_SUGGESTED } from '../study/name-as-id.ts';
import { describeLevel } from '../study/next-level.ts';
import type { NextSession } from '../study/next-session.ts';
import { whyOver } from '../study/plan/next-in-plan.ts';
import { planCautions, type Speaking, speakingIn } from '../study/plan/start-cautions.ts';
import type { Roster } from '../study/roster.ts';
import { describeRefusal } from './ago.ts';
import { useLoaded } from './use-loaded.ts';
import { Button, Checkbox, Notice, submitting } from './widgets.tsx';

/** A form may stand filled in for a long time, while the child starts or ends a session on another tablet. */
const LOOK_AGAIN_AFTER_MS = 10_000;

interface SessionFormProps {
  initialParticipant?: string;
  /** Ids to offer, each with its child's name. */
  known?: [participant: string, name: string][];
  lookUp(participant: string): Promise<NextSession>;
  /** The look-up runs again when this changes. */
  historyVersion?: unknown;
  /** Shown until a look-up has something to say. */
  hint?: string;
  /** The look-up also runs again when the child's row or the plan changes. */
  roster: Roster;
  /** The adult has chosen something that a plan has no say in, such as another activity. */
  isOutsidePlan: boolean;
  /** Asks who speaks. It is shown unless the plan decides that. */
  speakerField?: ComponentChildren;
  onStart(participant: string, session: number, speaking?: Speaking): void;
  /** Given in a dialog, where the buttons come last. */
  onCancel?(): void;
  children?: ComponentChildren;
}

interface Warning {
  text: string;
  /** The words of the start button. Without them, the session cannot start. */
  action?: string;
  /** The ids that may have been meant. */
  meant?: string[];
}

function recordWarning(next: NextSession & { participant: string }, session: number): Warning | undefined {
  const { participant, nameInId, nearMatch, elsewhere, refusal } = next;
  if (nameInId) {
    // An id that has records already may be another child's, whose sessions must go on.
    const action = next.last ? 'Start with this id' : nameInId.isOnlyName ? undefined : 'Start as a new child';
    return {
      text: describeNameInId(`“${participant}”`, nameInId),
      action,
      meant: nameInId.meant.slice(0, MOST_SUGGESTED),
    };
  }
  if (nearMatch)
    return {
      text: `${participant} is new, but looks like ${nearMatch}.`,
      action: 'Start as a new child',
      meant: [nearMatch],
    };
  if (elsewhere) return { text: elsewhere, action: 'Start here too' };
  if (refusal && session === next.nextSession)
    return { text: `${describeRefusal(refusal, Date.now())}.`, action: 'Ask again' };
  if (!next.played?.includes(session)) return undefined;
  return {
    text: `Session ${session} has been played already. Playing it again is recorded as a second sitting.`,
    action: 'Start it again',
  };
}

/** The warning that the adult should read before this session starts, if there is one. */
function warningFor(
  next: NextSession & { participant: string },
  session: number,
  isOutsidePlan: boolean,
): Warning | undefined {
  const refusal = whyOver(next.participant, next.inPlan?.standing);
  if (refusal) return { text: refusal };
  const first = recordWarning(next, session);
  const cautions = isOutsidePlan || first?.meant ? [] : planCautions(next);
  if (cautions.length === 0) return first;
  return { text: [first?.text, ...cautions.map(({ text }) => text)].join(' ').trim(), action: cautions.at(-1)?.action };
}

function describeNext({ text, last, level, inPlan }: NextSession, isOutsidePlan: boolean): string {
  const place = isOutsidePlan ? 'This is outside the plan, so it counts toward no phase.' : `Next: ${inPlan?.text}.`;
  // The text for a child with no session has their level.
  return [inPlan && place, text, last && level && `The next story is at level ${describeLevel(level)}.`]
    .filter(Boolean)
    .join(' ');
}

/** Asks whose session to start, and suggests their next number. */
export function SessionForm(props: SessionFormProps): JSX.Element {
  const { lookUp, onCancel, roster, isOutsidePlan } = props;
  const [typedName, setTypedName] = useState(props.initialParticipant ?? '');
  const [typedNumber, setTypedNumber] = useState<string>();
  const listId = useId();
  const participant = typedName.trim();
  const [looks, setLooks] = useState(0);
  const look = async () => ({ participant, ...(await lookUp(participant)), lookedAt: performance.now() });
  const { value, problem } = useLoaded(
    async () => (participant === '' ? undefined : look()),
    `${props.historyVersion} ${looks} ${participant}`,
    JSON.stringify([roster.children.get(participant), roster.plans.length]),
  );
  const next = value?.participant === participant ? value : undefined;
  const [failure, setFailure] = useState<string>();
  const numberFor = (found: NextSession): number => (typedNumber ? Number(typedNumber) : found.nextSession);
  const warning = next && warningFor(next, numberFor(next), isOutsidePlan);
  // It names the child, so that the choice cannot pass to the next one.
  const [toucanFor, setToucanFor] = useState<string>();
  const speaker = isOutsidePlan ? undefined : next?.inPlan?.speaker;
  // A quick Enter waits for the look-up, so that it can neither start session 1 again nor pass a warning unread.
  const start = async (): Promise<void> => {
    const found = next && performance.now() - next.lookedAt < LOOK_AGAIN_AFTER_MS ? next : await look();
    const caution = warningFor(found, numberFor(found), isOutsidePlan);
    const isRead = !caution || (caution.text === warning?.text && caution.action !== undefined);
    if (isRead && (!next || numberFor(next) === numberFor(found))) {
      props.onStart(
        participant,
        numberFor(found),
        isOutsidePlan ? undefined : speakingIn(found, toucanFor === participant),
      );
      setToucanFor(undefined);
    } else if (next) setLooks(looks + 1);
  };
  const startButton = (
    <button type="submit" class="button primary" disabled={warning && !warning.action}>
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
        {(warning && !warning.action ? '' : next && describeNext(next, isOutsidePlan)) ??
          problem ??
          failure ??
          props.hint}
      </p>
      {warning && (
        <Notice isCaution text={warning.text}>
          {warning.meant?.map((id) => (
            <Button key={id} onClick={() => setTypedName(id)}>
              Use {id}
            </Button>
          ))}
        </Notice>
      )}
      {props.children}
      {!speaker && props.speakerField}
      {speaker && !warning && (
        <p class="hint">
          In the condition “{next?.inPlan?.condition}”, {speaker === 'robot' ? 'a robot' : 'the toucan'} speaks.
        </p>
      )}
      {speaker === 'robot' && !next?.robotProblem && (
        <Checkbox
          label="Let the toucan speak in place of the robot, this once"
          checked={toucanFor === participant}
          onChange={(isOn) => setToucanFor(isOn ? participant : undefined)}
        />
      )}
      {onCancel && (
        <div class="actions">
          <Button onClick={onCancel}>Cancel</Button>
          {startButton}
        </div>
      )}
    </form>
  );
}
