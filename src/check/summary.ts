import { counted } from '../util/counted.ts';
import type { Report } from './check.ts';

export function verdictOf({ errors, warnings }: Pick<Report, 'errors' | 'warnings'>): string {
  return errors + warnings === 0 ? 'No problems.' : `${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`;
}

/** A warning means that something will not be seen or heard as it was meant, so it gets no tick. */
export function markOf({ errors, warnings }: Pick<Report, 'errors' | 'warnings'>): 'good' | 'note' | 'problem' {
  if (errors > 0) return 'problem';
  return warnings > 0 ? 'note' : 'good';
}

export function coverageOf({ stories, usesBundledStories, studioStories, played }: Report): string {
  const found = usesBundledStories
    ? studioStories
      ? `Found ${counted(studioStories, 'story', 'stories')} from the studio, told as well as the bundled ones.`
      : 'There are no stories of your own, so the bundled ones play.'
    : `Found ${counted(stories.length, 'story', 'stories')}.`;
  const runs = `${counted(played.sessions, 'session script')} and ${counted(played.stories, 'story level')}`;
  return `${found} A simulated child played ${runs}.`;
}
