import type { JSX } from 'preact';
import { oneAtATime } from '../../../core/util/one-at-a-time.ts';
import { hasPlayedToday, isPlaceKnown, type NextSession } from '../../../platform/study/next-session.ts';
import { nextInPlan } from '../../../platform/study/plan/next-in-plan.ts';
import { cellOf } from '../../../platform/study/roster.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { dayInWords, daysSince, describeRefusal } from '../../../platform/ui/ago.ts';
import { OfferButton } from '../../../platform/ui/roster/offer-button.tsx';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';

function describeLast(next: NextSession, now: number): string {
  if (next.refusal) return describeRefusal(next.refusal, now);
  if (next.isResuming) return 'Goes on where it stopped';
  return next.last ? `Last played ${dayInWords(next.last.began, now)}` : 'Has not played yet';
}

export const saidNoToday = ({ refusal }: NextSession, now: number): boolean =>
  refusal !== undefined && daysSince(refusal.end, now) === 0;

/** With every child shown, reading all their histories at once would run past the storage's time limit. */
const inTurn = oneAtATime();

interface TileProps {
  sync: DataSync;
  participant: string;
  next: NextSession;
  isBusy: boolean;
  onStart(): void;
  onEdit(): void;
  onDone(text: string): void;
}

/** One child's button. Their place in a plan is worked out only while it is shown, and when it may have changed. */
export function ChildTile({ sync, participant, next, isBusy, onStart, onEdit, onDone }: TileProps): JSX.Element {
  const { roster: copy, histories } = sync;
  const { roster } = copy;
  const child = roster.children.get(participant);
  const { value: placed } = useLoaded(
    async () => (roster.plans.length > 0 ? inTurn(() => histories.withPlace(participant, next)) : undefined),
    JSON.stringify([next, child?.plan, roster.plans.length, histories.lastKept(participant)]),
  );
  const hasNumber = roster.plans.length === 0 || isPlaceKnown(next, placed);
  const now = Date.now();
  const standing = placed?.lacksSession === undefined ? placed?.inPlan?.standing : undefined;
  const inPlan = standing && nextInPlan(roster, participant, standing, now);
  const isOver = standing !== undefined && standing.state !== 'playing';
  const name = cellOf(child, 'name');
  const isResting = isOver || inPlan?.isEarly || hasPlayedToday(next, now) || saidNoToday(next, now);
  return (
    <li class={isResting ? 'has-played' : ''}>
      <button type="button" class="child" disabled={isBusy || isOver} onClick={onStart}>
        <span class="child-name">
          <strong dir="auto">{name || participant}</strong> {name && <small>{participant}</small>}
        </span>{' '}
        {isOver ? (
          <span class={`child-over ${standing.state}`}>{inPlan?.text}</span>
        ) : (
          hasNumber && <span class="child-next">Session {next.nextSession}</span>
        )}{' '}
        {roster.plans.length > 0 && !isOver && (
          <span class="child-phase">{inPlan?.text ?? (placed ? 'The phase is not known here yet' : '…')} </span>
        )}
        <small>{describeLast(next, now)}</small>
      </button>
      {copy.role === 'operator' && child && (
        <button type="button" class="child-edit" aria-label={`Edit ${participant}`} onClick={onEdit}>
          Edit
        </button>
      )}
      {child && <OfferButton copy={copy} participant={participant} standing={standing} onDone={onDone} />}
    </li>
  );
}
