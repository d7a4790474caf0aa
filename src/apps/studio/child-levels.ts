import { GameReader } from '../../activities/stories/game/game.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { Content } from '../../formats/files/content.ts';
import { Problems } from '../../formats/problems.ts';
import { profileOf } from '../../platform/study/child-profile.ts';
import { progressBefore } from '../../platform/study/progress.ts';
import { type Child, cellOf } from '../../platform/study/roster.ts';
import type { Studio } from './studio.ts';

/** The level of a child's next session, worked out as the game will. */
async function nextLevelOf(participant: string, studio: Studio): Promise<number> {
  const [history, { threshold }] = await Promise.all([
    studio.historyOf(participant),
    new GameReader(new Content(studio.setting.layers), new Problems()).read('general'),
  ]);
  const { profile } = profileOf(studio.roster.roster, participant);
  return progressBefore(Number.MAX_SAFE_INTEGER, history, threshold, profile).level;
}

/** The level at which most children last played, or will start. It reads nobody's history. */
function commonestLevel({ roster: { roster, lastVisits } }: Studio): number {
  const levelOf = (child: Child): number =>
    lastVisits.get(child.participant)?.level ?? child.levelChoice?.level ?? (Number(cellOf(child, 'level')) || 1);
  const groups = [...groupBy([...roster.children.values()], levelOf)];
  return groups.sort(([a, atA], [b, atB]) => atB.length - atA.length || a - b)[0]?.[0] ?? 1;
}

/** The level of the child whom a story is for, or of most children if it is for all. */
export async function levelOfAudience([participant]: readonly string[], studio: Studio): Promise<number> {
  return participant === undefined ? commonestLevel(studio) : nextLevelOf(participant, studio);
}
