import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ContentHome } from '../../platform/library/home.ts';
import { ContentTools } from '../../platform/ui/content/content-tools.tsx';
import { Card } from '../../platform/ui/widgets.tsx';
import type { Workspace } from './workspace.ts';

export function ContentPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const { library, server, roster } = workspace;
  const home = useMemo(() => new ContentHome(library, server, roster.study), [workspace]);
  return (
    <main class="content-page">
      <Card title="The study’s content">
        <p class="hint">
          Bring story spreadsheets, a zip from the studio, pictures, sounds, EPUB books, questionnaires and scripts. The
          start screen then checks them for missing pictures and the like.
        </p>
        <ContentTools home={home} roster={roster.roster} language={server.settings?.language} />
      </Card>
    </main>
  );
}
