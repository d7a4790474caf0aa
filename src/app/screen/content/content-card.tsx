import type { JSX } from 'preact';
import type { RosterFacts } from '../../../check/roster-facts.ts';
import type { ImportTargets } from '../../../library/import-files.ts';
import type { Session } from '../../../runtime/session.ts';
import { Card } from '../../../ui/widgets.tsx';
import type { Kiosk } from '../../kiosk/kiosk.ts';
import type { Activities } from '../activities.ts';
import './content.css';
import { CheckReport } from './check-report.tsx';
import { Packs } from './packs.tsx';
import { Preview } from './preview.tsx';

interface ContentCardProps {
  targets: ImportTargets;
  kiosk: Kiosk;
  session: Session | undefined;
  activities: Activities;
  /** The study's. */
  language: string | undefined;
  roster: RosterFacts | undefined;
}

export function ContentCard({ targets, kiosk, session, activities, language, roster }: ContentCardProps): JSX.Element {
  const { content } = targets.library;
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
        opal_config.txt. They stay on this tablet, and work offline.
      </p>
      <Packs targets={targets} kiosk={kiosk} />
      {content.layers.length > 1 && <CheckReport content={content} language={language} roster={roster} />}
      <Preview content={content} session={session} activities={activities} />
    </Card>
  );
}
