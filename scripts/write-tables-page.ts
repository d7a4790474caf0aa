import { writeFileSync } from 'node:fs';
import { tablesPage } from './tables-page.ts';

writeFileSync('docs/tables.md', tablesPage());
