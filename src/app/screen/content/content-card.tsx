import type { JSX } from 'preact';
import { Card, type ScreenProps } from '../shared.tsx';
import './content.css';
import { CheckReport } from './check-report.tsx';
import { Packs } from './packs.tsx';
import { Preview } from './preview.tsx';

export function ContentCard(props: ScreenProps): JSX.Element {
  const { content } = props.app.library;
  return (
    <Card title="Your content" wide>
      <p class="hint">
        Bring story spreadsheets, pictures, sounds and scripts, or a study's socialstories.db and opal_config.txt. They
        stay on this tablet, and work offline.
      </p>
      <Packs {...props} />
      {content.layers.length > 1 && <CheckReport content={content} />}
      <Preview {...props} />
    </Card>
  );
}
