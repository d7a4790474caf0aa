import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../core/util/errors.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { lastParticipant } from '../../../platform/client/saved.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import type { Histories } from '../../../platform/sync/histories.ts';
import { ActivityField, USUAL_CHOICE } from '../../../platform/ui/activity-field.tsx';
import { SessionForm } from '../../../platform/ui/session-form.tsx';
import { Card, Checkbox } from '../../../platform/ui/widgets.tsx';
import { lookUpSession } from '../look-up.ts';
import type { Activities } from './activities.ts';

interface SessionCardProps {
  histories: Histories;
  content: Content;
  roster: Roster;
  /** Changes when history has been brought in. */
  historyVersion: unknown;
  settings: PageSettings;
  activities: Activities;
}

export function SessionCard(props: SessionCardProps): JSX.Element {
  const { histories, content, roster, historyVersion, settings, activities } = props;
  const { robotAddress } = settings;
  const [activity, setActivity] = useState(USUAL_CHOICE);
  const lookUp = (participant: string): Promise<NextSession> =>
    lookUpSession(participant, { histories, robotAddress, content }).catch((error) => ({
      nextSession: 1,
      text: messageOf(error),
    }));
  return (
    <Card title="Any session">
      <p class="hint">For any child by their id, any session by its number, and any activity.</p>
      <SessionForm
        initialParticipant={lastParticipant.read()}
        lookUp={lookUp}
        historyVersion={historyVersion}
        roster={roster}
        isOutsidePlan={activity.name !== USUAL_CHOICE.name}
        onStart={(participant, session, speaking) =>
          activities.playSession(participant, session, speaking, { activity: activity.name, ...activity.options })
        }
        speakerField={
          robotAddress && (
            <Checkbox
              label="The robot speaks, and starts the game"
              checked={settings.usesRobot}
              onChange={(isOn) => {
                settings.usesRobot = isOn;
              }}
            />
          )
        }
      >
        <ActivityField
          hasPlan={roster.plans.length > 0}
          own={settings.ownActivities}
          value={activity}
          onChange={setActivity}
        />
      </SessionForm>
    </Card>
  );
}
