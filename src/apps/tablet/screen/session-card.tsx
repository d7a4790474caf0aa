import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { lastParticipant } from '../../../platform/client/saved.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import type { Histories } from '../../../platform/sync/histories.ts';
import { ActivityField, USUAL_CHOICE } from '../../../platform/ui/activity-field.tsx';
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
  const [activity, setActivity] = useState(USUAL_CHOICE);
  const lookUp = (participant: string): Promise<NextSession> =>
    histories.nextSession(participant).catch((error) => ({ nextSession: 1, text: messageOf(error) }));
  return (
    <Card title="Any session">
      <p class="hint">For any child by their id, any session by its number, and any activity.</p>
      <SessionForm
        initialParticipant={lastParticipant.read()}
        lookUp={lookUp}
        historyVersion={historyVersion}
        onStart={(participant, session) =>
          activities.playSession(participant, session, { activity: activity.name, ...activity.options })
        }
      >
        <ActivityField own={settings.ownActivities} value={activity} onChange={setActivity} />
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
