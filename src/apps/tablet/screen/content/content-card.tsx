import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { RosterFacts } from '../../../../platform/check/roster-facts.ts';
import type { PageSettings } from '../../../../platform/client/page-settings.ts';
import type { ServerInfo } from '../../../../platform/client/server.ts';
import { ContentHome } from '../../../../platform/library/home.ts';
import type { Library } from '../../../../platform/library/library.ts';
import type { OriginalStudy } from '../../../../platform/library/original-study.ts';
import type { Session } from '../../../../platform/runtime/session.ts';
import type { DataSync } from '../../../../platform/sync/data-sync.ts';
import { ContentTools } from '../../../../platform/ui/content/content-tools.tsx';
import { Card } from '../../../../platform/ui/widgets.tsx';
import type { Kiosk } from '../../kiosk/kiosk.ts';
import type { Activities } from '../activities.ts';
import './content.css';
import { CheckReport } from './check-report.tsx';
import { Preview } from './preview.tsx';
import { ServedState } from './served-state.tsx';

interface ContentCardProps {
  parts: {
    kiosk: Kiosk;
    library: Library;
    originalStudy: OriginalStudy;
    server: ServerInfo;
    settings: PageSettings;
    sync: DataSync;
  };
  session: Session | undefined;
  activities: Activities;
  /** The study's. */
  language: string | undefined;
  roster: RosterFacts | undefined;
}

export function ContentCard({ parts, session, activities, language, roster }: ContentCardProps): JSX.Element {
  const { kiosk, library, originalStudy, server, settings, sync } = parts;
  const { content } = library;
  const home = useMemo(() => new ContentHome(library, server, sync.roster.study), [library, server, sync]);
  // A verdict of "No problems" under a refusal would read as one on the refused file.
  const [wasRefused, setRefused] = useState(false);
  const followImport = (state: 'begun' | 'refused'): void => {
    if (state === 'begun') kiosk.askForPersistence();
    setRefused(state === 'refused');
  };
  const check = wasRefused ? (
    <button type="button" class="button check-again" onClick={() => setRefused(false)}>
      Check what is here
    </button>
  ) : (
    <CheckReport content={content} language={language} roster={roster} />
  );
  return (
    <Card title="Your content" wide>
      <div class="row studio-link">
        <a class="button primary" href="studio.html">
          Open the studio
        </a>
        <p class="hint">Make a story of your own there, with photos, drawings and your voice.</p>
      </div>
      <p class="hint">
        Or bring story spreadsheets, pictures, sounds, EPUB books and scripts, or a study's socialstories.db and
        opal_config.txt.
      </p>
      <ContentTools
        home={home}
        roster={sync.roster.roster}
        language={settings.parameters.language}
        tablet={{ originalStudy, settings }}
        onImport={followImport}
      >
        <a class="button" href="templates/Story-Example.csv" download="Story-Example.csv">
          Download the story template
        </a>
        <a class="button" href="templates/Questionnaire-Example.csv" download="Questionnaire-Example.csv">
          Download the questionnaire template
        </a>
        <a class="button" href="languages/language-en.txt" download="language-en.txt">
          Download the lines to translate
        </a>
      </ContentTools>
      {library.served && <ServedState served={library.served} />}
      {content.layers.length > 1 && check}
      <Preview content={content} session={session} activities={activities} />
    </Card>
  );
}
