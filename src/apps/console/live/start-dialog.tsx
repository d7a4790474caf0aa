import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isDeletable } from '../../../core/journal/deletion.ts';
import type { SessionMode, TabletStatus } from '../../../platform/remote/protocol.ts';
import { childrenNamed } from '../../../platform/study/name-as-id.ts';
import type { NextSession } from '../../../platform/study/next-session.ts';
import { describeOpenElsewhere } from '../../../platform/study/open-elsewhere.ts';
import { cellOf, childrenInOrder } from '../../../platform/study/roster.ts';
import { SessionForm } from '../../../platform/ui/session-form.tsx';
import { Dialog } from '../../../platform/ui/widgets.tsx';
import type { PanelProps } from './panel-props.ts';

const SESSION_MODES: Record<SessionMode, string> = {
  tablet: 'The tablet alone, with the toucan speaking',
  robot: 'The tablet’s game, with the robot speaking',
  controller: 'A controller on ROS',
};

function currentMode({ link, activity, game, hasHeardCommands }: TabletStatus): SessionMode {
  if (link === 'none') return 'tablet';
  if (activity) return 'robot';
  return game || hasHeardCommands ? 'controller' : 'tablet';
}

/** A session that waits on the stage for its first touch counts too. */
function isPlaying({ participant, sitting, screen }: TabletStatus, child: string): boolean {
  return participant === child && isDeletable(child) && (sitting === 'open' || (!sitting && screen === 'stage'));
}

export function StartDialog({ workspace, tablet, onClose }: PanelProps & { onClose(): void }): JSX.Element {
  const [mode, setMode] = useState(currentMode(tablet));
  const start = (participant: string, session: number): void => {
    onClose();
    void workspace.attempt(async () => {
      await workspace.fleet.send('start', { participant, session, cast: mode });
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
      >
        {tablet.rosbridge && (
          <label class="field">
            Who plays
            <select value={mode} onChange={(event) => setMode(event.currentTarget.value as SessionMode)}>
              {Object.entries(SESSION_MODES).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        {tablet.sitting === 'open' && (
          <p class="notice">A session is under way on this tablet. It stops at once, and its records are kept.</p>
        )}
      </SessionForm>
    </Dialog>
  );
}
