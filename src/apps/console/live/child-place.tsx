import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { whyNoAdultAnswer } from '../../../core/stage/adult-answer.ts';
import { lookOf } from '../../../core/stage/look.ts';
import { withoutGestures } from '../../../platform/content/sentences.ts';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import { useNow } from '../../../platform/ui/hooks.ts';
import { ENDING_LABELS, elapsed, storyTitle } from '../records/words.ts';
import { useSampled } from '../stage/feed.tsx';
import { activityLabel } from './labels.ts';
import type { PanelProps } from './panel-props.ts';

function Fact({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function describeIdle({ sitting, step, game, place }: TabletStatus): string {
  if (sitting !== undefined && sitting !== 'open')
    return `The session has ended: ${ENDING_LABELS[sitting].toLowerCase()}.`;
  if (step === 'betweenGames') return 'One game has ended. The session stays open for the next.';
  if (place?.isPaused) return 'Paused.';
  if (sitting === 'open') return 'No question just now.';
  return game === 'READY' ? 'Ready to start.' : 'No session is running.';
}

/** Where the child is, and the means to enter an answer that they pointed at or said. */
export function ChildPlacePanel({ workspace, tablet }: PanelProps): JSX.Element {
  const { place } = tablet;
  const question = place?.question;
  const stage = useSampled(() => workspace.fleet.watch.showing.stage);
  const invitation = lookOf(stage).answersWait ? 'The question is still being asked.' : 'They pointed at or said:';
  const now = useNow();
  // The tablet says how much is left every second or two, and it is counted down here in between.
  const heardAt = useMemo(Date.now, [tablet]);
  const left = (ms: number): number => Math.max(0, ms - (place?.isPaused ? 0 : Math.max(0, now - heardAt)));
  return (
    <section class="card place" aria-label="Where the child is">
      <h3>{activityLabel(tablet)}</h3>
      <dl>
        <Fact label="Story">{storyTitle(place?.story ?? '') || '–'}</Fact>
        <Fact label="Level">{place?.level ?? '–'}</Fact>
        <Fact label="Right first time">{place?.done ? `${place.rightFirstTime} of ${place.done}` : '–'}</Fact>
        <Fact label="Time to answer">
          {question?.waitLeftMs === undefined ? '–' : `${Math.ceil(left(question.waitLeftMs) / 1000)} s`}
        </Fact>
        <Fact label="Session time left">{place?.playLeftMs === undefined ? '–' : elapsed(left(place.playLeftMs))}</Fact>
        {tablet.planned && <Fact label={`Session ${tablet.planned.number} of`}>{tablet.planned.phase}</Fact>}
      </dl>
      <p class="question" dir="auto">
        {question ? <strong>{withoutGestures(question.text) || 'A question is open.'}</strong> : describeIdle(tablet)}
        {question?.target && <span> Right answer: {question.target}</span>}
      </p>
      <div class="entered">
        {question?.options.length ? <span class="hint">{invitation}</span> : null}
        {question?.options.map(({ name, meaning, isRight }) => (
          <button
            key={name}
            type="button"
            class={isRight ? 'button right' : 'button'}
            aria-label={`Enter the answer ${meaning}`}
            disabled={place?.isPaused || whyNoAdultAnswer(stage, name) !== undefined}
            onClick={() => workspace.control('answer', { name }, `Entered: ${meaning}`)}
          >
            {isRight && '✓ '}
            {meaning}
          </button>
        ))}
      </div>
    </section>
  );
}
