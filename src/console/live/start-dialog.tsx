import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Standing } from '../../app/data/standing.ts';
import type { Cast, TabletStatus } from '../../app/remote/protocol.ts';
import { useLoaded } from '../use-loaded.ts';
import { Dialog, submitting } from '../widgets.tsx';
import type { PanelProps } from './panels.tsx';

const CASTS: Record<Cast, string> = {
  tablet: 'The tablet alone, with the toucan speaking',
  robot: 'The tablet’s game, with the robot speaking',
  controller: 'A controller on ROS',
};

function presentCast({ link, nodes, game, hasHeardCommands }: TabletStatus): Cast {
  if (link === 'none') return 'tablet';
  if ('stories' in nodes) return 'robot';
  return game || hasHeardCommands ? 'controller' : 'tablet';
}

export function StartDialog({ desk, tablet, onClose }: PanelProps & { onClose(): void }): JSX.Element {
  const [participant, setParticipant] = useState('');
  const [session, setSession] = useState<string>();
  const [cast, setCast] = useState(presentCast(tablet));
  const name = participant.trim();
  const lookUp = async (): Promise<Standing & { name: string }> => ({
    name,
    ...((await desk.fleet.send('standing', { participant: name })) as Standing),
  });
  const { value, problem } = useLoaded(async () => (name === '' ? undefined : lookUp()), name);
  const standing = value?.name === name ? value : undefined;
  const start = (): void => {
    onClose();
    void desk.attempt(async () => {
      const number = session ? Number(session) : (standing ?? (await lookUp())).nextSession;
      await desk.fleet.send('start', { participant: name, session: number, cast });
      return `Starting session ${number} of ${name}`;
    });
  };
  return (
    <Dialog title={`New session on ${tablet.name}`} onClose={onClose}>
      <form class="stack" onSubmit={submitting(start)}>
        <div class="line">
          <label class="field grow">
            Participant
            <input
              required
              pattern=".*\S.*"
              maxLength={200}
              autoComplete="off"
              placeholder="p001"
              value={participant}
              onInput={(event) => setParticipant(event.currentTarget.value)}
            />
          </label>
          <label class="field short">
            Session
            <input
              type="number"
              min="1"
              value={session ?? standing?.nextSession ?? ''}
              onInput={(event) => setSession(event.currentTarget.value)}
            />
          </label>
        </div>
        <p class="hint" role="status">
          {standing?.text ?? problem ?? 'The tablet suggests the next session, and sets the level.'}
        </p>
        {tablet.rosbridge && (
          <label class="field">
            Who plays
            <select value={cast} onChange={(event) => setCast(event.currentTarget.value as Cast)}>
              {Object.entries(CASTS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        {tablet.game && tablet.game !== 'END' && (
          <p class="notice">A game is under way on this tablet. It stops at once, and its records are kept.</p>
        )}
        <div class="actions">
          <button type="button" class="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="button primary">
            Start session
          </button>
        </div>
      </form>
    </Dialog>
  );
}
