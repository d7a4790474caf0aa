import { fileNameOf } from '../../../formats/files/content.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';

/** What one scenes file gives. */
export interface Drawings {
  /** With none, these are the kit's own people. */
  path?: string;
  cast: string[];
  /** By letter, the faces in the full picture. */
  scenes: Record<string, string[]>;
}

/** `stories/Story-Hello.scenes.json` gives `Hello`. */
export const storyIdOf = (path: string): string =>
  fileNameOf(path)
    .replace(SCENES_FILE, '')
    .replace(/^story[-_]/i, '');
