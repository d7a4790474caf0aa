import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert, Button, Empty, submitting } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { childLabel, tabletLabel } from './labels.ts';

function BridgeForm({ workspace }: { workspace: Workspace }): JSX.Element {
  const [address, setAddress] = useState(workspace.address);
  const connect = (): void => {
    const url = new URL(location.href);
    url.searchParams.set('rosbridge', address.trim());
    history.replaceState(null, '', url);
    workspace.connect(address.trim());
  };
  return (
    <form class="line" onSubmit={submitting(connect)}>
      <label class="field grow">
        For a tablet that this server did not serve: its rosbridge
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

function WhichTablet({ workspace: { fleet, roster } }: { workspace: Workspace }): JSX.Element {
  const { tablets, missingName } = fleet;
  return (
    <main>
      <Empty title="Which tablet?">
        <p>
          {missingName &&
            `${missingName} has not answered. It appears by itself when it does, or you can choose another. `}
          Your controls and notes go to the tablet that you choose.
        </p>
        <ul class="tablet-choices">
          {tablets.map((tablet) => (
            <li key={tablet.id}>
              <Button look="primary" onClick={() => fleet.choose(tablet.id)}>
                Watch {tabletLabel(tablet, tablets)}
              </Button>
              <bdi>
                {tablet.participant
                  ? `${childLabel(tablet, roster.roster)}, session ${tablet.session}`
                  : 'No participant'}
              </bdi>
            </li>
          ))}
        </ul>
      </Empty>
    </main>
  );
}

export function NoTablet({ workspace }: { workspace: Workspace }): JSX.Element {
  const { link, linkProblem, address, fleet } = workspace;
  if (fleet.tablets.length > (fleet.isTakingRoll ? 1 : 0)) return <WhichTablet workspace={workspace} />;
  const problem =
    linkProblem ??
    (link?.state === 'retrying' ? `No answer from ${address || 'the server'}. Still trying.` : undefined);
  return (
    <main>
      <Empty title={link ? 'Waiting for a tablet' : 'Not connected to a tablet'}>
        <p>
          {workspace.server.server
            ? 'On the tablet, scan the QR code or open the address that the server printed. It then appears here by itself. '
            : 'Under Advanced, give the address that the tablet is connected to. Records and replay work without one. '}
          To try it on this computer,{' '}
          <a href="./" target="_blank" rel="noreferrer">
            open a tablet in another window
          </a>
          .
        </p>
        {problem && <Alert>{problem}</Alert>}
        <details open={!workspace.server.server || address !== '' || undefined}>
          <summary>Advanced</summary>
          <BridgeForm workspace={workspace} />
        </details>
      </Empty>
    </main>
  );
}
