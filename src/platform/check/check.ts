import { ACTIVITY_NAMES, loadBundledActivity, loadHooks } from '../../activities/list.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import type { Content } from '../../formats/files/content.ts';
import { SCENES_FILE } from '../../formats/files/file-kinds.ts';
import { isError, type Problem, Problems } from '../../formats/problems.ts';
import { checkBooks } from './books.ts';
import type { Checking, Coverage, Findings, Groups } from './checking.ts';
import { MediaUses } from './media.ts';
import { checkOpalConfig, checkOwnFiles } from './own-files.ts';
import type { RosterFacts } from './roster-facts.ts';
import { SpokenLines } from './spoken-lines.ts';

/** What `opal check --json` prints, and what the start screen shows. */
export interface Report extends Coverage {
  version: 1;
  errors: number;
  warnings: number;
  /** Errors first, and missing pictures, sounds and recordings last. */
  problems: Problem[];
}

const NOTHING_PLAYED: Coverage = {
  stories: [],
  usesBundledStories: false,
  studioStories: 0,
  importedStories: 0,
  played: { sessions: 0, stories: 0 },
};

function inReadingOrder(a: Problem, b: Problem): number {
  const row = ({ line, cell }: Problem): number => line ?? Number(cell?.replace(/\D/g, '') ?? 0);
  return (
    Number(isError(b)) - Number(isError(a)) ||
    (a.file === b.file ? 0 : naturalOrder(a.file, b.file)) ||
    (a.sheet === b.sheet ? 0 : naturalOrder(a.sheet ?? '', b.sheet ?? '')) ||
    row(a) - row(b)
  );
}

/** Checks content whose last layer is the bundled one. `between` is awaited after each dry run. */
export async function checkContent(
  content: Content,
  between?: () => Promise<void> | undefined,
  groups?: Groups,
  studyLanguage?: string,
  roster?: RosterFacts,
): Promise<Report> {
  const problems = new Problems();
  const pagesOf = await checkBooks(content, problems, between);
  const [media, lines] = [new MediaUses(), new SpokenLines()];
  const activities = { names: ACTIVITY_NAMES, find: loadBundledActivity };
  const checking: Checking = {
    content,
    problems,
    pagesOf,
    media,
    lines,
    activities,
    between,
    groups,
    studyLanguage,
    roster,
  };
  const findings: Findings[] = [];
  for (const { check } of await loadHooks('check')) findings.push(await check(checking));
  const aboutMedia = new Problems();
  media.report(content, aboutMedia);
  for (const layer of content.layers.slice(0, -1)) {
    await checkOpalConfig(layer, problems);
    if (layer.some(({ path }) => SCENES_FILE.test(path)))
      await (await import('./scenes-files.ts')).checkScenesFiles(layer, problems);
  }
  const { aboutFiles, unrecorded } = await checkOwnFiles(checking, findings);
  for (const { path, doubt } of content.layers.flat()) if (doubt) problems.warn({ file: path }, doubt);

  // A lab with no artwork has a great many missing pictures, which must not bury the rest.
  const all = [problems, aboutFiles, aboutMedia]
    .flatMap((found) => found.all.sort(inReadingOrder))
    .concat(unrecorded.all);
  const errors = all.filter(isError).length;
  const coverage = findings.find((found) => found.coverage)?.coverage ?? NOTHING_PLAYED;
  return { version: 1, errors, warnings: all.length - errors, ...coverage, problems: all };
}
