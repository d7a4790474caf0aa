import { groupBy } from '../../../core/util/group-by.ts';
import type { Table } from './column.ts';
import type { PublicRoster } from './participants-table.ts';
import type { DataFile, Tables } from './tables.ts';

/** The tables as a Psych-DS 1.5 dataset. */

export const DESCRIPTION_FILE = 'dataset_description.json';

/** `description` is the one official keyword that can tell tables of one study apart. */
export function psychDsPath(file: DataFile): string {
  return `data/description-${file.replace('.csv', '')}_data.csv`;
}

/** A column that several tables have is one variable. */
export function describeDataset(roster: PublicRoster, written: Tables): string {
  const tables = Object.entries(written) as [DataFile, Table<never>][];
  const byName = groupBy(
    tables.flatMap(([, { columns }]) => columns),
    ({ name }) => name,
  );
  const variableMeasured = [...byName].map(([name, same]) => ({
    '@type': 'PropertyValue',
    name,
    description: [...new Set(same.map(({ meaning }) => `${meaning}.`))].join(' '),
  }));
  const contents = tables.map(([file, { about }]) => `${psychDsPath(file)}: ${about}`);
  const dataset = {
    '@context': 'https://schema.org/',
    '@type': 'Dataset',
    name: roster.studyName || 'Opal Tablet study',
    description: [
      'Children’s sessions with a tablet, as Opal Tablet recorded them. Times are in UTC.',
      ...contents,
    ].join('\n'),
    variableMeasured,
  };
  return `${JSON.stringify(dataset, null, 2)}\n`;
}
