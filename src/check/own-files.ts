import type { Content } from '../content/files/content.ts';
import { FileWarnings } from '../content/files/file-warnings.ts';
import type { Folder } from '../content/game/game.ts';
import { Problems } from '../content/problems.ts';
import type { DryRunParts } from './dry-run.ts';
import { findMediaFaults } from './media-faults.ts';
import { RecordingCheck } from './recordings.ts';
import { findUnreadFiles } from './unread-files.ts';

const isOwn = ({ layers }: Content, { layer }: Folder): boolean => layer !== layers.at(-1);

/** After the dry runs: the lab's files that are left out, faulty or never played, and the lines with no recording. */
export async function checkOwnFiles(
  { content, problems, media, lines }: DryRunParts,
  folders: Folder[],
  hasStories: boolean,
  between?: () => Promise<void> | undefined,
): Promise<{ aboutFiles: Problems; unrecorded: Problems }> {
  const [warnings, aboutFiles, unrecorded] = [new FileWarnings(), new Problems(), new Problems()];
  const own = folders.filter((folder) => isOwn(content, folder));
  findUnreadFiles(own, new Set(problems.all.map(({ file }) => file)), warnings);
  await findMediaFaults(content.layers.slice(0, -1), warnings, between);
  const recordings = new RecordingCheck(content, lines);
  recordings.reportUnused(media.filesIn(content), hasStories, warnings);
  recordings.reportLacking(unrecorded);
  warnings.report(aboutFiles);
  return { aboutFiles, unrecorded };
}
