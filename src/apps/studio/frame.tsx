import type { JSX } from 'preact';
import { useHash, useSignals } from '../../platform/ui/hooks.ts';
import { EditorPage } from './editor/editor-page.tsx';
import { LibraryPage } from './library-page/library-page.tsx';
import type { PreviewStage } from './preview/preview-stage.ts';
import { storyInAddress } from './story-address.ts';
import type { Studio } from './studio.ts';

/** `#story=KEY` is the editor, and anything else the library. */
export function Frame({ studio, loadPreview }: { studio: Studio; loadPreview(): Promise<PreviewStage> }): JSX.Element {
  useSignals(studio.changed);
  const key = storyInAddress(useHash());
  return key ? (
    <EditorPage key={key} studio={studio} storyKey={key} loadPreview={loadPreview} />
  ) : (
    <LibraryPage studio={studio} />
  );
}
