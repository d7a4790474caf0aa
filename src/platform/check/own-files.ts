import { pathKey } from '../../core/messages/names.ts';
import { messageOf } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import type { Layer } from '../../formats/files/content.ts';
import { FileWarnings } from '../../formats/files/file-warnings.ts';
import { findOpalConfig } from '../../formats/files/find-named.ts';
import { Problems } from '../../formats/problems.ts';
import { parseOpalConfig } from '../content/opal-config.ts';
import type { Checking, Findings } from './checking.ts';
import { findMediaFaults } from './media-faults.ts';
import { RecordingCheck } from './recordings.ts';
import { findUnreadFiles } from './unread-files.ts';

/** A disk may tell `A.png` from `a.png`, and the tablet does not. */
function findNamesakes(layer: Layer, warnings: FileWarnings): void {
  for (const files of groupBy(layer, ({ path }) => pathKey(path)).values()) {
    for (const { path } of files.slice(1))
      warnings.add(path, `This and ${files[0]?.path} are taken for one file, as capitals do not count. Rename one.`);
  }
}

export async function checkOpalConfig(layer: Layer, problems: Problems): Promise<void> {
  const file = findOpalConfig(layer);
  try {
    if (file) parseOpalConfig(await file.read());
  } catch (error) {
    problems.error({ file: file?.path ?? '' }, messageOf(error));
  }
}

/** After the activities' checks: the lab's files that are left out, faulty or never played, and the lines with no recording. */
export async function checkOwnFiles(
  { content, problems, media, lines, between }: Checking,
  findings: Findings[],
): Promise<{ aboutFiles: Problems; unrecorded: Problems }> {
  const [warnings, aboutFiles, unrecorded] = [new FileWarnings(), new Problems(), new Problems()];
  const own = content.layers.slice(0, -1);
  findUnreadFiles(own, findings, new Set(problems.all.map(({ file }) => file)), warnings);
  for (const layer of own) findNamesakes(layer, warnings);
  await findMediaFaults(own, warnings, between);
  const recordings = new RecordingCheck(content, lines);
  recordings.reportUnused(
    media.filesIn(content),
    findings.some(({ hasOwnItems }) => hasOwnItems),
    warnings,
  );
  recordings.reportLacking(unrecorded);
  warnings.report(aboutFiles);
  return { aboutFiles, unrecorded };
}
