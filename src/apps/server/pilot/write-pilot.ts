import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { SIMULATED_STUDY_PREFIX } from '../../../core/journal/simulated.ts';
import { Content, type Layer } from '../../../formats/files/content.ts';
import { digestOf } from '../../../formats/files/digest.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import { designOf } from '../../../platform/pilot/pilot-roster.ts';
import { playPilot } from '../../../platform/pilot/play-pilot.ts';
import type { PilotRequest } from '../../../platform/study/pilot-request.ts';
import type { Plan } from '../../../platform/study/plan/plan.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import type { StudyName } from '../../../platform/study/study-api.ts';
import { readBundled } from '../bundled-content.ts';
import { isFolder, readFolder } from '../content-folder.ts';
import { digest } from '../data-folder.ts';
import { LimitedContent } from '../limited-content.ts';
import { loadStudyActivities } from '../study-activities.ts';
import { identityText, StudyFolder } from '../study-folder.ts';

/** Plays a pilot of a study into an empty folder. */

export interface PilotJob {
  /** The real study's folder, which is only read, and its content. */
  data: string;
  content: string;
  /** The files of a lab's own activities. */
  activities: string[];
  /** A plan to try in place of the study's. */
  draft?: Plan;
  request: PilotRequest;
}

export interface WrittenPilot {
  study: StudyName;
  summary: string;
}

/** Copies what a tablet that is limited to no child would be sent, so that no personal story or photo comes along. */
async function copyContent(from: string, to: string, roster: Roster): Promise<Layer[]> {
  if (!(await isFolder(from))) return [];
  const files = await new LimitedContent().filesFor(await readFolder(from), [], roster);
  for (const [path, file] of files) {
    await mkdir(dirname(join(to, path)), { recursive: true });
    await writeFile(join(to, path), await file.read());
  }
  // A file that is read at once needs no turn of the event loop, in which the virtual clock might move.
  return files.size === 0 ? [] : [await withDrawings(await readFolder(to, async (path) => readFileSync(path)))];
}

export async function writePilot(
  job: PilotJob,
  root: string,
  progress?: (share: number) => void,
): Promise<WrittenPilot> {
  const { request } = job;
  const roster = await new StudyFolder(job.data).roster();
  const design = designOf(roster, job.draft);
  const { find } = await loadStudyActivities(job.activities);
  const content = new Content([...(await copyContent(job.content, join(root, 'content'), roster)), readBundled()]);
  const contentDigest = await digestOf(content);
  const id = SIMULATED_STUDY_PREFIX + digest(JSON.stringify([design, request, contentDigest])).slice(0, 16);
  const study = { id, name: `Simulated pilot, seed ${request.seed}` };
  const folder = new StudyFolder(root);
  await folder.data.create();
  await folder.studyFile.write(identityText(study));
  const { changes, summary } = await playPilot({
    study,
    design,
    request,
    content,
    digest: contentDigest,
    find,
    nextTask: () => setImmediate(),
    store: (records) => folder.data.append(records),
    progress,
  });
  await folder.add(changes);
  return { study, summary };
}
