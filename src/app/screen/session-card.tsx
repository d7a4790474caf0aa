import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ProgressRecord } from '../../journal/records.ts';
import { lastLaunch, lastParticipant } from '../saved.ts';
import type { Parameters } from '../settings.ts';
import { launch } from './activities.ts';
import { Card, knownAddress, type ScreenProps } from './shared.tsx';

function lastPlayed(history: ProgressRecord[]): ProgressRecord | undefined {
  return history
    .filter(({ kind }) => kind === 'story')
    .sort((a, b) => a.session - b.session)
    .at(-1);
}

export function SessionCard(props: ScreenProps): JSX.Element {
  const { app, kiosk } = props;
  const [participant, setParticipant] = useState(lastParticipant.read() ?? '');
  const [session, setSession] = useState<string>();
  const [past, setPast] = useState<{ last?: ProgressRecord; isUnfinished: boolean }>();
  const [usesRobot, setUsesRobot] = useState(lastLaunch.read()?.nodes === 'stories');
  const name = participant.trim();
  const address = knownAddress(app);

  useEffect(() => {
    let isCurrent = true;
    setPast(undefined);
    const lookUp = async (): Promise<void> => {
      const last = lastPlayed(await app.journal.history(name));
      const isUnfinished = last !== undefined && Boolean(await app.journal.checkpoint(name, last.session));
      if (isCurrent) setPast({ last, isUnfinished });
    };
    // If the journal cannot be read, starting the session says so.
    if (name !== '') lookUp().catch(() => undefined);
    return () => {
      isCurrent = false;
    };
  }, [app, name, app.study.imports]);

  const number = session ?? String(past?.last ? past.last.session + Number(!past.isUnfinished) : 1);
  const start = (event: Event): void => {
    event.preventDefault();
    lastParticipant.write(name);
    kiosk.askForPersistence();
    const cast: Parameters = usesRobot && address ? { rosbridge: address, nodes: 'stories' } : { rosbridge: '' };
    void launch(props, { participant: name, session: number, ...cast });
  };
  const { last } = past ?? {};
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
          <input
            required
            type="number"
            min="1"
            value={number}
            onInput={(event) => setSession(event.currentTarget.value)}
          />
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
        {past && !last && 'New on this tablet: starts at level 1.'}
        {last &&
          `Last played session ${last.session}, at level ${last.level}${past?.isUnfinished ? ', and did not finish it' : ''}.`}
      </p>
    </Card>
  );
}
