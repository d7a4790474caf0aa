import type { JSX } from 'preact';
import { messageOf } from '../../../core/util/errors.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { lastParticipant } from '../../../platform/client/saved.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import type { Histories } from '../../../platform/sync/histories.ts';
import { SessionForm } from '../../../platform/ui/session-form.tsx';
import { Card } from '../../../platform/ui/widgets.tsx';
import type { Activities } from './activities.ts';

interface SessionCardProps {
  histories: Histories;
  /** Changes when history has been brought in. */
  historyVersion: unknown;
  settings: PageSettings;
  activities: Activities;
}

export function SessionCard({ histories, historyVersion, settings, activities }: SessionCardProps): JSX.Element {
  const lookUp = (participant: string): Promise<NextSession> =>
    histories.nextSession(participant).catch((error) => ({ nextSession: 1, text: messageOf(error) }));
  return (
    <Card title="Story session">
      <p class="hint">For any child by their id, or any session by its number.</p>
      <SessionForm
        initialParticipant={lastParticipant.read()}
        lookUp={lookUp}
        historyVersion={historyVersion}
        onStart={(participant, session) => activities.playSession(participant, session)}
      >
        {settings.robotAddress && (
          <label class="check">
            <input
              type="checkbox"
              checked={settings.usesRobot}
              onChange={(event) => {
                settings.usesRobot = event.currentTarget.checked;
              }}
            />
            The robot speaks, and starts the game
          </label>
        )}
      </SessionForm>
    </Card>
  );
}
