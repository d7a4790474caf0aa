import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../messages/errors.ts';
import { type Standing, standingOf } from '../data/standing.ts';
import { lastLaunch, lastParticipant } from '../saved.ts';
import type { Parameters } from '../settings.ts';
import { launch } from './activities.ts';
import { Card, knownAddress, type ScreenProps } from './shared.tsx';

export function SessionCard(props: ScreenProps): JSX.Element {
  const { app, kiosk } = props;
  const [participant, setParticipant] = useState(lastParticipant.read() ?? '');
  const [session, setSession] = useState<string>();
  const [standing, setStanding] = useState<Standing>();
  const [usesRobot, setUsesRobot] = useState(lastLaunch.read()?.nodes === 'stories');
  const name = participant.trim();
  const address = knownAddress(app);
  const lookUp = (): Promise<Standing> =>
    standingOf(app.journal, name).catch((error) => ({ nextSession: 1, text: messageOf(error) }));

  useEffect(() => {
    let isCurrent = true;
    setStanding(undefined);
    if (name !== '') void lookUp().then((found) => isCurrent && setStanding(found));
    return () => {
      isCurrent = false;
    };
  }, [app, name, app.study.imports]);

  const number = session ?? String(standing?.nextSession ?? (name === '' ? 1 : ''));
  const start = async (event: Event): Promise<void> => {
    event.preventDefault();
    // A quick Enter waits for the look-up, so that it cannot start session 1 again.
    const chosen = number || String((await lookUp()).nextSession);
    lastParticipant.write(name);
    kiosk.askForPersistence();
    const cast: Parameters = usesRobot && address ? { rosbridge: address, nodes: 'stories' } : { rosbridge: '' };
    void launch(props, { participant: name, session: chosen, ...cast });
  };
  return (
    <Card title="Story session">
      <p class="hint">The game remembers each child, and adapts its level and stories.</p>
      <form class="row" onSubmit={start}>
        <label class="field grow">
          Participant
          <input
            required
            pattern=".*\S.*"
            value={participant}
            placeholder="p001"
            autoCapitalize="off"
            autoComplete="off"
            onInput={(event) => setParticipant(event.currentTarget.value)}
          />
        </label>
        <label class="field narrow">
          Session
          <input type="number" min="1" value={number} onInput={(event) => setSession(event.currentTarget.value)} />
        </label>
        <button type="submit" class="button primary">
          Start session
        </button>
      </form>
      {address && (
        <label class="check">
          <input type="checkbox" checked={usesRobot} onChange={(event) => setUsesRobot(event.currentTarget.checked)} />
          The robot at {address} speaks, and its manager starts the game
        </label>
      )}
      <p class="hint" role="status">
        {standing?.text}
      </p>
    </Card>
  );
}
