import { PICTURE_FILE } from '../../../formats/files/content.ts';
import { UNSHOWN_PICTURE_FILE } from '../../../formats/files/skipped-files.ts';

const LETTER_OR_NUMBER = /^([a-z]|\d{1,2})$/i;

/**
 * The picture, under `scenes/`, that a Scene graphic cell means. `lettered` is its name if the cell is a scene's letter,
 * and `hasPicture` looks a name up as the stage does, in the lab's own folder.
 */
export function pictureOfSceneCell(cell: string, lettered: string, hasPicture: (name: string) => boolean): string {
  if (PICTURE_FILE.test(cell) || UNSHOWN_PICTURE_FILE.test(cell)) return cell;
  if (hasPicture(`scenes/${lettered}`)) return lettered;
  // `1.png` in just any folder is more likely a book's page than this scene.
  const names = LETTER_OR_NUMBER.test(cell) ? [cell, `graphics/scenes/${cell}`] : [`scenes/${cell}`];
  return names.some(hasPicture) ? cell : lettered;
}
