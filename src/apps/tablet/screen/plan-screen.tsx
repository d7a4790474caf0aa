import type { JSX } from 'preact';
import type { Content } from '../../../formats/files/content.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { ServerInfo } from '../../../platform/client/server.ts';
import { previewPlayerOf } from '../../../platform/runtime/load-preview-player.ts';
import { LazyPlanEditor } from '../../../platform/ui/lazy-plan-editor.tsx';
import { Button } from '../../../platform/ui/widgets.tsx';

interface PlanScreenProps {
  copy: RosterCopy;
  content: Content;
  server: ServerInfo;
  onBack(): void;
}

/** The plan's editor in place of the start screen, on a tablet that has no server. */
export function PlanScreen({ onBack, ...place }: PlanScreenProps): JSX.Element {
  const back = <Button onClick={onBack}>Back</Button>;
  return (
    <main class="screen plan-screen">
      <LazyPlanEditor {...place} lead={back} loadPlayer={() => previewPlayerOf(place.copy, place.server)} />
    </main>
  );
}
