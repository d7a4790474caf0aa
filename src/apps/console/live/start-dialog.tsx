import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import type { SessionMode, TabletStatus } from '../../../platform/remote/protocol.ts';
import { childrenNamed } from '../../../platform/study/name-as-id.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import { describeOpenElsewhere } from '../../../platform/study/open-elsewhere.ts';
import type { Speaking } from '../../../platform/study/plan/start-cautions.ts';
import { cellOf, childrenInOrder } from '../../../platform/study/roster.ts';
import { ActivityField, USUAL_CHOICE } from '../../../platform/ui/activity-field.tsx';
import { SessionForm } from '../../../platform/ui/session-form.tsx';
import { Dialog, Select } from '../../../platform/ui/widgets.tsx';
import type { PanelProps } from './panel-props.ts';

const SESSION_MODES: Record<SessionMode, string> = {
  tablet: 'The tablet alone, with the toucan speaking',
  robot: 'The tablet’s game, with the robot speaking',
  controller: 'A controller on ROS',
};

const MODE_OF = { toucan: 'tablet', robot: 'robot' } as const;

function currentMode({ link, activity, game, hasHeardCommands }: TabletStatus): SessionMode {
  if (link === 'none') return 'tablet';
  if (activity) return 'robot';
  return game || hasHeardCommands ? 'controller' : 'tablet';
}

/** Whether a child has a session on this tablet, including one that still waits for its first touch. */
function isPlaying({ participant, sitting, screen }: TabletStatus, child: string): boolean {
  return participant === child && isDeletable(child) && (sitting === 'open' || (!sitting && screen === 'stage'));
}

export function StartDialog({ workspace, tablet, onClose }: PanelProps & { onClose(): void }): JSX.Element {
  const [mode, setMode] = useState(() => {
    const current = currentMode(tablet);
    // A controller plays outside the plan, so the adult must choose that.
    return current === 'controller' && workspace.roster.roster.plans.length > 0 ? 'robot' : current;
  });
  const [activity, setActivity] = useState(USUAL_CHOICE);
  const start = (participant: string, session: number, speaking?: Speaking): void => {
    onClose();
    void workspace.attempt(async () => {
      await workspace.fleet.send('start', {
        participant,
        session,
        cast: speaking ? MODE_OF[speaking.speaker] : mode,
        ...(speaking?.isInstead && { playedBy: speaking.speaker }),
        activity: activity.name,
        options: activity.options,
      });
      return `Starting session ${session} of ${participant}`;
    });
  };
  // The console knows more than the tablet: the whole roster, and what every tablet is doing now.
  const lookUp = async (participant: string): Promise<NextSession> => {
    const standing = workspace.fleet.send('standing', { participant }) as Promise<NextSession>;
    const [next] = await Promise.all([standing, workspace.roster.freshen()]);
    const other = workspace.fleet.tablets.find((each) => each.id !== tablet.id && isPlaying(each, participant));
    return {
      ...next,
      nameInId: childrenNamed(participant, workspace.roster.roster) ?? next.nameInId,
      elsewhere: other ? describeOpenElsewhere(participant, other.session, other.name) : next.elsewhere,
    };
  };
  return (
    <Dialog title={`New session on ${tablet.name}`} onClose={onClose}>
      <SessionForm
        lookUp={lookUp}
        known={childrenInOrder(workspace.roster.roster).map((child) => [child.participant, cellOf(child, 'name')])}
        hint="The tablet suggests the next session, and sets the level."
        onStart={start}
        onCancel={onClose}
        roster={workspace.roster.roster}
        isOutsidePlan={mode === 'controller' || activity.name !== USUAL_CHOICE.name}
        speakerField={
          tablet.rosbridge && (
            <Select
              label="Who plays"
              value={mode}
              options={Object.entries(SESSION_MODES)}
              onChange={(value) => setMode(value as SessionMode)}
            />
          )
        }
      >
        {mode !== 'controller' && (
          <ActivityField
            hasPlan={workspace.roster.roster.plans.length > 0}
            own={tablet.ownActivities ?? []}
            value={activity}
            onChange={setActivity}
          />
        )}
        {tablet.sitting === 'open' && (
          <p class="notice">A session is under way on this tablet. It stops at once, and its records are kept.</p>
        )}
      </SessionForm>
    </Dialog>
  );
}
