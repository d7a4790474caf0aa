import type { JSX } from 'preact';
import { previewPlayerOf } from '../../platform/runtime/load-preview-player.ts';
import { LazyPlanEditor } from '../../platform/ui/lazy-plan-editor.tsx';
import { TryPlan } from './pilot/try-plan.tsx';
import type { Workspace } from './workspace.ts';

export function PlanPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const { roster, library, server } = workspace;
  return (
    <main class="plan-page">
      <LazyPlanEditor
        copy={roster}
        content={library.content}
        server={server}
        tools={(plan) => <TryPlan workspace={workspace} plan={plan} />}
        loadPlayer={() => previewPlayerOf(roster, server)}
      />
    </main>
  );
}
