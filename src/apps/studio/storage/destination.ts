import { studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { finderIn } from '../../../platform/content/importing/content-change.ts';
import { SaveConflict } from '../../../platform/content/saving/save-plan.ts';
import {
  encodeSaveRequest,
  MOST_SAVE_BYTES,
  type SaveRequest,
  TOO_LARGE_TO_SAVE,
} from '../../../platform/content/saving/save-request.ts';
import { dropBrowserCopies, withBorrowedMedia } from '../../../platform/library/browser-copies.ts';
import type { ContentHome } from '../../../platform/library/home.ts';
import { saveToStudioPack } from '../../../platform/library/studio-pack.ts';

/** Saves a story to the study's home. */
export interface Destination {
  kind: ContentHome['kind'];
  save(request: SaveRequest): Promise<void>;
}

const HIDDEN_STORY =
  'The study has a different story of this name, which this browser’s own copy hides. Under Import, move that copy into the study or remove it.';

async function saveToServer(home: ContentHome, request: SaveRequest): Promise<void> {
  const body = new Blob(encodeSaveRequest(request) as BlobPart[]);
  if (body.size > MOST_SAVE_BYTES) throw new Error(TOO_LARGE_TO_SAVE);
  const response = await home.post('story', body);
  if (response.ok) return dropBrowserCopies(home, request);
  const text = await response.text();
  // "Show theirs" could only show the browser's copy again.
  if (response.status === 412 && finderIn(home.library.local?.layer ?? [])(studioSheetPath(request.story)))
    throw new Error(HIDDEN_STORY);
  if (response.status === 412 || response.status === 423)
    throw new SaveConflict(response.status === 412 ? 'changed' : 'foreign', text);
  throw new Error(text);
}

export function destinationFor(home: ContentHome): Destination {
  return {
    kind: home.kind,
    async save(asked) {
      const request = await withBorrowedMedia(asked, home.layer, home.library.ownLayers);
      await (home.kind === 'server' ? saveToServer(home, request) : saveToStudioPack(home.study, request));
    },
  };
}
