import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inRunOrder } from '../../../core/journal/run-order.ts';
import { isMeasure } from '../../../platform/tables/summary/activity-log.ts';
import type { QuestionCount, SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { endingAt } from '../../../platform/tables/summary/summary.ts';
import { TableHead } from '../../../platform/ui/widgets.tsx';
import { hasStoryGame, otherActivitiesIn } from './played.ts';
import { activityTitle, DATE_TIME, ENDING_LABELS, elapsed, storyTitle } from './words.ts';

/** A month of rows would push the charts off the screen. */
const LATEST = 6;

const HEADINGS = [
  'Session',
  'Started',
  'Length',
  'Ending',
  'Level',
  'Played',
  'Answered',
  'Right first time',
  'Screen',
];

function titleOf({ isDemo, participant, session, sitting }: SessionOutline): string {
  if (isDemo) return participant ? 'Demo' : 'Visit';
  return sitting > 1 ? `${session}, sitting ${sitting}` : String(session);
}

const outOf = (count: number, all: number): string => (all === 0 ? '–' : `${count} of ${all}`);

interface Played extends QuestionCount {
  title: string;
  level?: number | null;
}

/** A line for the story game, unless only other activities were played, and a line for each of those. */
function linesOf(info: SessionOutline): Played[] {
  const listed = hasStoryGame(info) ? otherActivitiesIn(info) : info.activities;
  const others = listed.map((each) => ({
    ...each,
    title: activityTitle(each),
    level: isMeasure(each) ? null : each.level,
  }));
  const stories = { ...info, title: info.stories.map(storyTitle).join(', ') || '–' };
  return hasStoryGame(info) || others.length === 0 ? [stories, ...others] : others;
}

function PlayedCells({ played }: { played: Played }): JSX.Element {
  return (
    <>
      <td>{played.level ?? '–'}</td>
      <td>{played.title}</td>
      <td>{outOf(played.answered, played.asked)}</td>
      <td>{outOf(played.rightFirstTime, played.scored)}</td>
    </>
  );
}

function Row({ info, last }: { info: SessionOutline; last: SessionOutline | undefined }): JSX.Element {
  const { durationMs, hasScreen } = info;
  const [first, ...others] = linesOf(info);
  const started = DATE_TIME.format(info.start);
  const ending = endingAt(info, Date.now(), last === info ? undefined : last?.start);
  return (
    <>
      <tr>
        <th scope="row">{titleOf(info)}</th>
        <td>{started}</td>
        <td>{elapsed(durationMs)}</td>
        <td>{ending ? ENDING_LABELS[ending] : 'Open'}</td>
        {first && <PlayedCells played={first} />}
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
      {others.map((played, index) => (
        <tr key={index} class="same-sitting">
          <td colSpan={4} />
          <PlayedCells played={played} />
          <td />
        </tr>
      ))}
    </>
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
