import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { lastLaunch, lastParticipant } from '../../client/saved.ts';
import type { Parameters } from '../../client/settings.ts';
import type { Journal } from '../../journal/journal.ts';
import { findNextSession, type NextSession } from '../../study/next-session.ts';
import { SessionForm } from '../../ui/session-form.tsx';
import { Card } from '../../ui/widgets.tsx';
import { messageOf } from '../../util/errors.ts';
import type { Activities } from './activities.ts';

interface SessionCardProps {
  journal: Journal;
  /** Changes when history has been brought in. */
  historyVersion: number;
  robotAddress: string;
  activities: Activities;
}

export function SessionCard({ journal, historyVersion, robotAddress, activities }: SessionCardProps): JSX.Element {
  const [usesRobot, setUsesRobot] = useState(lastLaunch.read()?.nodes === 'stories');
  const lookUp = (participant: string): Promise<NextSession> =>
    findNextSession(journal, participant).catch((error) => ({ nextSession: 1, text: messageOf(error) }));
  const start = async (participant: string, session: Promise<number>): Promise<void> => {
    const mode: Parameters =
      usesRobot && robotAddress ? { rosbridge: robotAddress, nodes: 'stories' } : { rosbridge: '' };
    await activities.playSession({ participant, session: String(await session), ...mode });
  };
  return (
    <Card title="Story session">
      <p class="hint">The game remembers each child, and adapts its level and stories.</p>
      <SessionForm
        initialParticipant={lastParticipant.read()}
        lookUp={lookUp}
        historyVersion={historyVersion}
        onStart={start}
      >
        {robotAddress && (
          <label class="check">
            <input
              type="checkbox"
              checked={usesRobot}
              onChange={(event) => setUsesRobot(event.currentTarget.checked)}
            />
            The robot at {robotAddress} speaks, and its manager starts the game
          </label>
        )}
      </SessionForm>
    </Card>
  );
}
