import { counted } from '../../core/util/counted.ts';
import type { Report } from './check.ts';

export function verdictOf({ errors, warnings }: Pick<Report, 'errors' | 'warnings'>): string {
  return errors + warnings === 0 ? 'No problems.' : `${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`;
}

/** A warning means that something will not be seen or heard as it was meant, so it gets no tick. */
export function markOf({ errors, warnings }: Pick<Report, 'errors' | 'warnings'>): 'good' | 'note' | 'problem' {
  if (errors > 0) return 'problem';
  return warnings > 0 ? 'note' : 'good';
}

function describeStories({ stories, usesBundledStories, studioStories, importedStories }: Report): string {
  if (!usesBundledStories) return `Found ${counted(stories.length, 'story', 'stories')}.`;
  const added = [
    ...(importedStories > 0 ? [counted(importedStories, 'imported story', 'imported stories')] : []),
    ...(studioStories > 0 ? [`${counted(studioStories, 'story', 'stories')} from the studio`] : []),
  ];
  if (added.length > 0) return `Found ${added.join(' and ')}, told as well as the bundled ones.`;
  return 'There are no stories of your own, so the bundled ones play.';
}

export function coverageOf(report: Report): string {
  const { played } = report;
  const runs = `${counted(played.sessions, 'session script')} and ${counted(played.stories, 'story level')}`;
  return `${describeStories(report)} A simulated child played ${runs}.`;
}
