import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../core/util/counted.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import type { KnownTablet } from '../../../platform/study/study-api.ts';
import type { ServerArchive } from '../../../platform/sync/server-archive.ts';
import { ago, dayInWords, daysSince } from '../../../platform/ui/ago.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { TableHead, useConfirm } from '../../../platform/ui/widgets.tsx';
import type { Workspace } from '../workspace.ts';
import { LimitDialog } from './limit-dialog.tsx';

const NAMED_AT_MOST = 3;

function describeBackup({ recordsWaiting, isUnpaired }: KnownTablet): string {
  if (isUnpaired) return 'Unpaired';
  return recordsWaiting > 0 ? `${counted(recordsWaiting, 'record')} still to come` : 'Complete up to then';
}

function describeChildren({ children }: KnownTablet): string {
  if (!children) return 'Every child';
  if (children.length === 0) return 'Nobody';
  return children.length > NAMED_AT_MOST
    ? `${children.length} children`
    : `Only ${[...children].sort(naturalOrder).join(', ')}`;
}

/** Each tablet that has reached the server, and how its backup stood. */
export function TabletList({ workspace, server }: { workspace: Workspace; server: ServerArchive }): JSX.Element {
  const [changes, setChanges] = useState(0);
  const { ask, confirmation } = useConfirm();
  const [limiting, setLimiting] = useState<KnownTablet>();
  const { value: tablets, problem } = useLoaded(() => server.tablets(), changes, workspace.sources.listing);
  const now = Date.now();
  const unpair = async ({ device, name }: KnownTablet): Promise<string> => {
    await server.unpair(device);
    setChanges((count) => count + 1);
    // This console and the other tablets then hold the unpairing, and can send it back after a restore.
    await workspace.roster.freshen();
    workspace.fleet.announceChange();
    return `Unpaired ${name}.`;
  };
  const askToUnpair = (tablet: KnownTablet): void =>
    ask({
      title: `Unpair ${tablet.name}?`,
      text: `Every token that it has been given ends, so it can no longer back up or read the roster, until it scans the QR code again. What it has stored stays on it.${tablet.tokenId === undefined && !tablet.hasSharedToken ? ' It also has the operator’s token, which this does not end.' : ''}`,
      action: 'Unpair',
      onConfirm: () => workspace.attempt(() => unpair(tablet)),
    });
  const limit = async (tablet: KnownTablet, children: string[] | undefined): Promise<void> => {
    await server.limit(tablet.device, children);
    setChanges((count) => count + 1);
    workspace.fleet.announceChange();
    workspace.tell(`Saved who plays on ${tablet.name}.`);
  };
  return (
    <section class="card whole" aria-label="Tablets">
      <h3>Tablets</h3>
      {problem && <p class="notice">The tablets cannot be listed: {problem}.</p>}
      {tablets?.length === 0 && (
        <p class="hint">None has reached this study’s server yet. Scan the QR code that opal serve --lan prints.</p>
      )}
      {tablets && tablets.length > 0 && (
        <table class="sessions">
          <TableHead headings={['Tablet', 'Last reached the server', 'Backup', 'Children', 'Access']} />
          <tbody>
            {[...tablets]
              .sort((a, b) => naturalOrder(a.name, b.name))
              .map((tablet) => (
                <tr key={tablet.device}>
                  <th scope="row">{tablet.name}</th>
                  <td>
                    {daysSince(tablet.lastSeen, now) > 0 ? dayInWords(tablet.lastSeen, now) : ago(tablet.lastSeen, now)}{' '}
                    {daysSince(tablet.lastSeen, now) > 1 && !tablet.isUnpaired && (
                      <span class="chip problem">Later sessions are only on the tablet</span>
                    )}
                  </td>
                  <td>{describeBackup(tablet)}</td>
                  <td>
                    {tablet.tokenId === undefined ? (
                      <>
                        Every child {tablet.home && <span class="chip problem">At home: pair it by the QR code</span>}
                      </>
                    ) : (
                      <button
                        type="button"
                        class="link"
                        aria-label={`${describeChildren(tablet)}: choose who plays on ${tablet.name}`}
                        onClick={() => setLimiting(tablet)}
                      >
                        {describeChildren(tablet)}
                      </button>
                    )}
                  </td>
                  <td>
                    {tablet.tokenId === undefined &&
                      (tablet.hasSharedToken ? 'Reload it to finish pairing ' : 'Has the operator’s rights ')}
                    {tablet.canUnpair && (
                      <button
                        type="button"
                        class="link"
                        aria-label={`Unpair ${tablet.name}`}
                        onClick={() => askToUnpair(tablet)}
                      >
                        Unpair…
                      </button>
                    )}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
      {limiting && (
        <LimitDialog
          workspace={workspace}
          tablet={limiting}
          onSave={(children) => limit(limiting, children)}
          onClose={() => setLimiting(undefined)}
        />
      )}
      {confirmation}
    </section>
  );
}
