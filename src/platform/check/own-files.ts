import type { Folder } from '../../activities/stories/game/game.ts';
import { pathKey } from '../../core/messages/names.ts';
import { groupBy } from '../../core/util/group-by.ts';
import type { Content, Layer } from '../../formats/files/content.ts';
import { FileWarnings } from '../../formats/files/file-warnings.ts';
import { Problems } from '../../formats/problems.ts';
import type { DryRunParts } from './dry-run.ts';
import { findMediaFaults } from './media-faults.ts';
import { RecordingCheck } from './recordings.ts';
import { findUnreadFiles } from './unread-files.ts';

const isOwn = ({ layers }: Content, { layer }: Folder): boolean => layer !== layers.at(-1);

/** A disk may tell `A.png` from `a.png`, and the tablet does not. */
function findNamesakes(layer: Layer, warnings: FileWarnings): void {
  for (const files of groupBy(layer, ({ path }) => pathKey(path)).values()) {
    for (const { path } of files.slice(1))
      warnings.add(path, `This and ${files[0]?.path} are taken for one file, as capitals do not count. Rename one.`);
  }
}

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
  for (const layer of content.layers.slice(0, -1)) findNamesakes(layer, warnings);
  await findMediaFaults(content.layers.slice(0, -1), warnings, between);
  const recordings = new RecordingCheck(content, lines);
  recordings.reportUnused(media.filesIn(content), hasStories, warnings);
  recordings.reportLacking(unrecorded);
  warnings.report(aboutFiles);
  return { aboutFiles, unrecorded };
}
