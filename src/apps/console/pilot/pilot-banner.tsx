import type { JSX } from 'preact';
import type { Workspace } from '../workspace.ts';
import { PLAN_PAGE } from './tried-pilot.ts';
import './pilot.css';

export function PilotBanner({ workspace }: { workspace: Workspace }): JSX.Element | null {
  if (!workspace.roster.roster.isSimulated) return null;
  return (
    <section class="notice caution with-button pilot-banner" aria-label="Simulated pilot">
      <p>
        <strong>This is a simulated pilot.</strong> No child played it, and it says nothing of whether the plan works.
      </p>
      {workspace.isOnTriedPilot && (
        <a class="button" href={PLAN_PAGE}>
          Back to the real study
        </a>
      )}
    </section>
  );
}
