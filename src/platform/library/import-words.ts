import type { StoredProgress } from '../../core/journal/restore.ts';
import { counted } from '../../core/util/counted.ts';
import { someOf } from '../../core/util/some-of.ts';
import { FileWarnings } from '../../formats/files/file-warnings.ts';
import { warnOfSkipped } from '../../formats/files/skipped-files.ts';
import { isHeldRecording } from '../../formats/files/studio-folder.ts';
import { describeProblem, Problems } from '../../formats/problems.ts';
import { keptImportOf } from '../content/importing/import-list.ts';
import type { Clash, ImportPlan } from '../content/importing/import-plan.ts';
import type { RemovalPlan } from '../content/importing/removal-plan.ts';

/** What an adult is told after an import, or its removal. */

export function describeHistory(records: StoredProgress[]): string {
  const children = new Set(records.map(({ participant }) => participant)).size;
  const stories = records.filter(({ kind }) => kind === 'story').length;
  return `Carried over ${counted(stories, 'story', 'stories')} played by ${counted(children, 'participant')}.`;
}

export function describeSkipped(paths: string[]): string[] {
  const [warnings, problems] = [new FileWarnings(), new Problems()];
  for (const path of paths) warnOfSkipped(path, warnings);
  warnings.report(problems);
  return problems.all.map(describeProblem);
}

const sentenceOf = (start: string, names: string[]): string[] =>
  names.length > 0 ? [`${start} ${someOf(names)}.`] : [];
const othersIn = (clashes: Clash[]): string[] => clashes.map(({ other, story }) => story ?? other);

export function describeRemoval(name: string, { paths, stories }: RemovalPlan['kept']): string {
  const done = `Removed ${name}. Every child's progress is as it was.`;
  if (paths.length === 0) return done;
  return `${done}\nKept ${counted(paths.length, 'file')} for ${someOf(stories)}, listed as ${keptImportOf(name)}.`;
}

/** Names everything that an import replaced, hid, left out or held. */
export function describePlan({ added, replaced, hidesBundled, leftOut }: ImportPlan): string[] {
  const held = added.filter(({ isHeld }) => isHeld);
  const recordings = held.filter(({ path }) => isHeldRecording(path)).length;
  const heldKinds = [
    ...(held.length > recordings ? [counted(held.length - recordings, 'personal story', 'personal stories')] : []),
    ...(recordings > 0 ? [`${counted(recordings, 'recording')} with a name`] : []),
  ];
  return [
    ...sentenceOf('Replaced', othersIn(replaced.filter(({ isLoss }) => isLoss))),
    ...sentenceOf('It is used in place of', othersIn(replaced.filter(({ isLoss }) => !isLoss))),
    ...sentenceOf('It is used in place of the bundled', othersIn(hidesBundled)),
    ...sentenceOf(
      'To keep what was there, it left out',
      leftOut.map(({ path }) => path),
    ),
    ...(held.length > 0 ? [`Held until you say whom it is for: ${heldKinds.join(' and ')}.`] : []),
  ];
}
