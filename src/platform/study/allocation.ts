import { groupBy } from '../../core/util/group-by.ts';
import { seededRandom, shuffled } from '../../core/util/random.ts';
import { type Child, cellOf, type StudySetup } from './roster.ts';

/** Each condition comes this often in a block, so that the last place of a block is harder to foresee. */
const TIMES_IN_A_BLOCK = 2;

/**
 * The condition for a stratum's next child, by seeded, permuted blocks. It is the first place in the blocks that the
 * stratum's children do not fill already, so allocations by hand or on offline tablets are made up for.
 */
export function allocateCondition(
  { conditions, seed }: StudySetup,
  others: Iterable<Pick<Child, 'cells'>>,
  stratum: string,
): { condition: string; draw: string } | undefined {
  if (conditions.length === 0) return undefined;
  const key = stratum.toLowerCase();
  const peers = [...others].filter((child) => cellOf(child, 'stratum').toLowerCase() === key);
  const unplaced = groupBy(peers, (child) => cellOf(child, 'condition'));
  const block = conditions.flatMap((condition) => Array<string>(TIMES_IN_A_BLOCK).fill(condition));
  const random = seededRandom(`${seed} ${key}`);
  for (let place = 0; ; ) {
    for (const condition of shuffled(block, random)) {
      place += 1;
      if (!unplaced.get(condition)?.pop()) return { condition, draw: `${key} ${place}` };
    }
  }
}
