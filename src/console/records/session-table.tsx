import type { JSX } from 'preact';
import type { SessionOutline } from '../../journal/summary/outline.ts';
import { endingAt } from '../../journal/summary/summary.ts';
import { TableHead } from '../../ui/widgets.tsx';
import { DATE_TIME, ENDING_LABELS, elapsed, storyTitle } from './words.ts';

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

function Row({ info }: { info: SessionOutline }): JSX.Element {
  const { end, level, stories, asked, answered, rightFirstTime, hasScreen } = info;
  const started = DATE_TIME.format(info.start);
  const ending = endingAt(info, Date.now());
  const outOfAsked = (count: number): string => (asked === 0 ? '–' : `${count} of ${asked}`);
  return (
    <tr>
      <th scope="row">{titleOf(info)}</th>
      <td>{started}</td>
      <td>{elapsed(end - info.start)}</td>
      <td>{ending ? ENDING_LABELS[ending] : 'Open'}</td>
      <td>{level ?? '–'}</td>
      <td>{stories.map(storyTitle).join(', ') || '–'}</td>
      <td>{outOfAsked(answered)}</td>
      <td>{outOfAsked(rightFirstTime)}</td>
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
  return (
    <section class="card whole">
      <h3>Sessions</h3>
      <table class="sessions" aria-label="Sessions">
        <TableHead headings={HEADINGS} />
        <tbody>
          {sessions.map((info) => (
            <Row key={info.id} info={info} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
