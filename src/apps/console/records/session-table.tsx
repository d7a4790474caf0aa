import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inRunOrder } from '../../../core/journal/run-order.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { endingAt } from '../../../platform/tables/summary/summary.ts';
import { TableHead } from '../../../platform/ui/widgets.tsx';
import { DATE_TIME, ENDING_LABELS, elapsed, storyTitle } from './words.ts';

/** A month of rows would push the charts off the screen. */
const LATEST = 6;

const HEADINGS = [
  'Session',
  'Started',
  'Length',
  'Ending',
  'Level',
  'Stories',
  'Answered',
  'Right first time',
  'Screen',
];

function titleOf({ isDemo, participant, session, sitting }: SessionOutline): string {
  if (isDemo) return participant ? 'Demo' : 'Visit';
  return sitting > 1 ? `${session}, sitting ${sitting}` : String(session);
}

const outOf = (count: number, all: number): string => (all === 0 ? '–' : `${count} of ${all}`);

function Row({ info, last }: { info: SessionOutline; last: SessionOutline | undefined }): JSX.Element {
  const { durationMs, level, stories, asked, answered, scored, rightFirstTime, hasScreen } = info;
  const started = DATE_TIME.format(info.start);
  const ending = endingAt(info, Date.now(), last === info ? undefined : last?.start);
  return (
    <tr>
      <th scope="row">{titleOf(info)}</th>
      <td>{started}</td>
      <td>{elapsed(durationMs)}</td>
      <td>{ending ? ENDING_LABELS[ending] : 'Open'}</td>
      <td>{level ?? '–'}</td>
      <td>{stories.map(storyTitle).join(', ') || '–'}</td>
      <td>{outOf(answered, asked)}</td>
      <td>{outOf(rightFirstTime, scored)}</td>
      <td>
        {hasScreen ? (
          <a
            href={`#${new URLSearchParams({ replay: info.id })}`}
            aria-label={`Replay ${info.isDemo ? started : `session ${titleOf(info)}`}`}
          >
            Replay
          </a>
        ) : (
          'Not recorded'
        )}
      </td>
    </tr>
  );
}

export function SessionTable({ sessions }: { sessions: SessionOutline[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const last = [...sessions].sort(inRunOrder).at(-1);
  const isLong = sessions.length > LATEST;
  const listed = showsAll ? sessions : sessions.slice(-LATEST);
  return (
    <section class="card whole">
      <header class="bar">
        <h3 class="grow">{listed.length < sessions.length ? 'Latest sessions' : 'Sessions'}</h3>
        {isLong && (
          <button type="button" class="button" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show only the latest' : `Show all ${sessions.length} sessions`}
          </button>
        )}
      </header>
      <table class="sessions" aria-label="Sessions">
        <TableHead headings={HEADINGS} />
        <tbody>
          {listed.map((info) => (
            <Row key={info.id} info={info} last={last} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
