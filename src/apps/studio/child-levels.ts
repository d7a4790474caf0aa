import { groupBy } from '../../core/util/group-by.ts';
import { Content } from '../../formats/files/content.ts';
import { levelThresholdIn } from '../../platform/study/level-threshold.ts';
import { nextLevelOf } from '../../platform/study/next-level.ts';
import { type Child, cellOf } from '../../platform/study/roster.ts';
import type { Studio } from './studio.ts';

const MOST_HISTORIES = 15;

async function levelOfChild(participant: string, studio: Studio): Promise<number> {
  const [history, threshold] = await Promise.all([
    studio.historyOf(participant),
    levelThresholdIn(new Content(studio.setting.layers)),
  ]);
  return nextLevelOf(studio.roster.roster, participant, history, threshold).level;
}

/** The level of most children's next story. In a large study it goes by the children who played last. */
async function commonestLevel(studio: Studio): Promise<number> {
  const { roster, lastVisits } = studio.roster;
  const lastPlayed = ({ participant }: Child): number => lastVisits.get(participant)?.end ?? 0;
  const children = [...roster.children.values()].sort((a, b) => lastPlayed(b) - lastPlayed(a));
  const levelOf = async (child: Child): Promise<number> =>
    lastVisits.has(child.participant)
      ? levelOfChild(child.participant, studio)
      : (child.levelChoice?.level ?? (Number(cellOf(child, 'level')) || 1));
  const counted = lastVisits.size > MOST_HISTORIES ? children.slice(0, MOST_HISTORIES) : children;
  const groups = [...groupBy(await Promise.all(counted.map(levelOf)), (level) => level)];
  return groups.sort(([a, atA], [b, atB]) => atB.length - atA.length || a - b)[0]?.[0] ?? 1;
}

/** The level of the child whom a story is for, or of most children if it is for all. */
export function levelOfAudience([participant]: readonly string[], studio: Studio): Promise<number> {
  return participant === undefined ? commonestLevel(studio) : levelOfChild(participant, studio);
}
