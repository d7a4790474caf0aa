import type { RunInfo } from '../../../core/journal/archive.ts';
import { isSimulated } from '../../../core/journal/simulated.ts';
import { someOf } from '../../../core/util/some-of.ts';
import type { Table } from './column.ts';
import type { PublicRoster } from './participants-table.ts';

/** Every table of a pilot says that it is simulated. A real study's tables have no such column. */

export function withSimulatedColumn<Row>(table: Table<Row>): Table<Row> {
  const meaning =
    'Always true: this is a pilot, and no real child played it. A real study’s tables have no such column';
  return { ...table, columns: [...table.columns, { name: 'simulated', meaning, value: () => true }] };
}

/** Throws for a mixture, which comes of joining journal files, or of copying records from one folder to another. */
export function isOfPilot(runs: readonly RunInfo[], roster: PublicRoster): boolean {
  const isPilot = roster.isSimulated ?? (roster.children.size === 0 && runs.length > 0 && runs.every(isSimulated));
  const strays = new Set(runs.filter((run) => isSimulated(run) !== isPilot).map(({ participant }) => participant));
  if (strays.size === 0) return isPilot;
  throw new Error(
    `Simulated and real records cannot share a table, and those of ${someOf([...strays])} are ${isPilot ? 'real' : 'simulated'}. Export them apart, or take them out of this study.`,
  );
}
