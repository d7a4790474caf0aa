import { fileURLToPath } from 'node:url';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../src/activities/list.ts';
import { checkCallLines } from '../../src/activities/stories/check/call-lines.ts';
import { loadGame } from '../../src/activities/stories/game/game.ts';
import { readFolder } from '../../src/apps/server/content-folder.ts';
import { Content } from '../../src/formats/files/content.ts';
import { describeProblem, isError, Problems } from '../../src/formats/problems.ts';
import { checkContent } from '../../src/platform/check/check.ts';
import { addDrawings } from '../../src/platform/content/drawings/drawn-files.ts';
import { listBundledDrawings } from '../../src/platform/content/drawings/scenes-files.ts';
import { layerOf } from './node-rig.js';

const PUBLIC = await readFolder(fileURLToPath(new URL('../../public', import.meta.url)));
const withDrawings = async (layer) => addDrawings(layer, await listBundledDrawings(layer));
// A check of content with no stories plays all the bundled ones, so most tests make do with a few.
const BUNDLED = await withDrawings(
  PUBLIC.filter(({ path }) => !/^stories\/Story-(?!Hello|Hola|Losing|Plans|Sharing|Sorry|Waiting)/.test(path)),
);

export const allBundledContent = async () => new Content([await withDrawings(PUBLIC)]);

/** `{ path: text or bytes }`, or a layer, over the bundled content. */
export const contentOf = (files) => new Content([Array.isArray(files) ? files : layerOf(files), BUNDLED]);

function bySeverity(problems) {
  return {
    errors: problems.filter(isError).map(describeProblem),
    warnings: problems.filter((problem) => !isError(problem)).map(describeProblem),
  };
}

/** A session's game, with what its PROBE and ASK lines call. */
export async function readSession(content, session, problems, listener) {
  const activities = { names: ACTIVITY_NAMES, find: loadBundledActivity };
  return checkCallLines(await loadGame(content, session, problems, listener), { content, problems, activities });
}

export async function gameOf(files, session = 2, languages = {}) {
  const problems = new Problems();
  return { ...(await readSession(contentOf(files), session, problems, languages)), ...bySeverity(problems.all) };
}

export async function checkOf(files, groups) {
  const report = await checkContent(contentOf(files), undefined, groups);
  return { ...report, ...bySeverity(report.problems) };
}
