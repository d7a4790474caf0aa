import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Desk } from '../desk.ts';
import { Empty, submitting } from '../widgets.tsx';

function BridgeForm({ desk }: { desk: Desk }): JSX.Element {
  const [address, setAddress] = useState(desk.address);
  const connect = (): void => {
    const url = new URL(location.href);
    url.searchParams.set('rosbridge', address.trim());
    history.replaceState(null, '', url);
    desk.connect(address.trim());
  };
  return (
    <form class="line" onSubmit={submitting(connect)}>
      <label class="field grow">
        The rosbridge that the tablet uses
        <input
          required
          value={address}
          placeholder="robot.local:9090"
          onInput={(event) => setAddress(event.currentTarget.value)}
        />
      </label>
      <button type="submit" class="button">
        Connect
      </button>
    </form>
  );
}

export function NoTablet({ desk }: { desk: Desk }): JSX.Element {
  const { link, linkProblem, address, fleet } = desk;
  const problem = linkProblem ?? (link?.state === 'retrying' ? `No answer from ${address}. Still trying.` : undefined);
  return (
    <main>
      <Empty title={link ? 'Waiting for a tablet' : 'No bridge to a tablet'}>
        <p>
          {desk.server.server
            ? 'Open the address that opal serve printed on the tablet, and it appears here by itself. '
            : 'Give the address of the rosbridge that the tablet is connected to. Records and replay need none. '}
          To try it on this computer,{' '}
          <a href="./" target="_blank" rel="noreferrer">
            open a tablet in another window
          </a>
          .
        </p>
        {problem && (
          <p class="notice" role="alert">
            {problem}
          </p>
        )}
        {fleet.tablets.map(({ id, name }) => (
          <button key={id} type="button" class="button" onClick={() => fleet.choose(id)}>
            Watch {name}
          </button>
        ))}
        <BridgeForm desk={desk} />
      </Empty>
    </main>
  );
}
