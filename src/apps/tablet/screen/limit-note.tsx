import type { JSX } from 'preact';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';

/** Says whom this tablet is limited to, or that a home tablet still holds other children. */
export function LimitNote({
  roster,
  home,
  needsToken,
}: {
  roster: RosterCopy;
  home: string;
  needsToken?: boolean;
}): JSX.Element | null {
  const { limit, role } = roster;
  if (limit)
    return (
      <p class="hint wide">
        This tablet is limited to {limit.join(', ') || 'no child yet'}. To change that, open Study, Tablets in the
        console.
      </p>
    );
  if (!home || !needsToken || ![...roster.roster.children.keys()].some((participant) => participant !== home))
    return null;
  return (
    <p class="notice caution wide">
      This home tablet holds other children’s names.{' '}
      {role === 'operator'
        ? 'It has the operator’s token, so it cannot be limited. Scan the QR code before it goes home.'
        : 'Before it goes home, let it reach the server, and check its children under Study, Tablets in the console.'}
    </p>
  );
}
