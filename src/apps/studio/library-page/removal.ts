import type { IconName } from '../../../platform/ui/icon.tsx';
import { sumOf } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import { withSharedKept } from '../voice/shared-recordings.ts';
import type { Listed } from './story-cover.ts';

/** What the button on a story's tile does: discard a draft, go back to an original, or delete the story. */
export interface Removal {
  icon: IconName;
  label: string;
  question: { title: string; text: string; action: string };
  done: string;
}

const DRAFT_GOES = 'What was not saved cannot be brought back. A tab that still has it open keeps it.';
const MEDIA_GOES =
  'photos and recordings go too, and cannot be brought back, except those that another story uses. What children answered stays in the records.';

export function removalOf({ entry, kept }: Listed, title: string): Removal {
  if (kept && entry)
    return {
      icon: 'undo',
      label: `Discard the changes to ${title}`,
      question: { title: `Discard the changes to “${title}”?`, text: DRAFT_GOES, action: 'Discard them' },
      done: `“${title}” is as it was last saved.`,
    };
  if (entry?.replaces && entry.replaces !== 'studio')
    return {
      icon: 'revert',
      label: `Go back to the original of ${title}`,
      question: {
        title: `Go back to the original of “${title}”?`,
        text: `The original story is told again, and your version is deleted. Your ${MEDIA_GOES}`,
        action: 'Go back to the original',
      },
      done: `“${title}” is the original again.`,
    };
  return {
    icon: 'bin',
    label: `Delete ${title}`,
    question: { title: `Delete “${title}”?`, text: kept ? DRAFT_GOES : `Its ${MEDIA_GOES}`, action: 'Delete it' },
    done: `Deleted “${title}”.`,
  };
}

/** Removes a tile's draft if it has one, or else the saved story. */
export async function removeListed({ slot, entry }: Listed, studio: Studio): Promise<void> {
  const { folders, kept } = studio;
  if (slot !== undefined) kept.at(slot).write(undefined);
  else if (entry) {
    const basedOn = await sumOf(entry, folders.layers);
    const request = { story: entry.name, basedOn, uses: [], files: [], remove: [] };
    await folders.destination.save(await withSharedKept(request, studio));
  }
  await folders.refresh();
  await studio.relist();
}
