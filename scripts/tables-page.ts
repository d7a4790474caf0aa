import { NO_ROSTER } from '../src/platform/tables/export/participants-table.ts';
import { tablesFor } from '../src/platform/tables/export/tables.ts';

const OPENING = `# The tables

Every column of an [export](export.md). \`codebook.csv\` says the same, and \`npm run format\` writes this page from the
columns' declarations in \`src/platform/tables/export\`.
`;

/** The text of docs/tables.md. A column that an earlier table has with the same meaning is only named. */
export function tablesPage(): string {
  const described = new Set<string>();
  const sections = Object.entries(tablesFor(NO_ROSTER, true)).map(([file, { about, columns }]) => {
    const isNew = ({ name, meaning }: { name: string; meaning: string }): boolean => !described.has(name + meaning);
    const shared = columns.filter((column) => !isNew(column)).map(({ name }) => `\`${name}\``);
    const rows = columns.filter(isNew).map(({ name, meaning }) => `| \`${name}\` | ${meaning} |`);
    for (const { name, meaning } of columns) described.add(name + meaning);
    const also = shared.length > 0 ? `\n\nAs above, it also has ${shared.join(', ')}.` : '';
    return `## ${file}\n\n${about}${also}\n\n| Column | Meaning |\n| --- | --- |\n${rows.join('\n')}\n`;
  });
  return [OPENING, ...sections].join('\n');
}
