// Writes the linter's import rules from the import table. With --check it only says whether they are up to date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { FOLDERS } from './import-table.js';

const RULES_FILE = 'scripts/import-rules.json';
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage'];
const GUARDED_PACKAGES = new Set(Object.values(FOLDERS).flatMap(({ outside = [] }) => outside));

/** The ways in which a file of one folder can write a path into another. */
function pathsInto(other, from) {
  if (other === 'activities') return ['**/../activities/*/**'];
  return [`**/../${other}/**`, ...(dirname(other) === dirname(from) ? [`**/../${basename(other)}/**`] : [])];
}

function rulesFor(folder, files = `src/${folder}/**`, morePatterns = []) {
  const { imports, outside = [], noDom } = FOLDERS[folder];
  const forbidden = Object.keys(FOLDERS).filter((other) => other !== folder && !imports.includes(other));
  const packages = [...GUARDED_PACKAGES].filter((name) => !outside.includes(name));
  const group = [...forbidden.flatMap((other) => pathsInto(other, folder)), ...packages];
  const patterns = [{ group, message: 'Imports run one way: see scripts/import-table.js.' }, ...morePatterns];
  const deniedGlobals = Object.fromEntries(
    DOM_GLOBALS.map((name) => [name, 'This code also runs in workers and in Node.']),
  );
  const style = {
    noRestrictedImports: { level: 'error', options: { patterns } },
    ...(noDom && { noRestrictedGlobals: { level: 'error', options: { deniedGlobals } } }),
  };
  return { includes: [files], linter: { rules: { style } } };
}

/** For the files at one depth of an activity's folder. It names no activity, so that a new one changes no rule. */
function activityRulesAt(depth) {
  const up = '../'.repeat(depth);
  const message = 'An activity calls another by its name, and does not import it.';
  const pattern = { group: [`${up}*/**`, `!${up}../**`], message };
  return rulesFor('activities', `src/activities/${'*/'.repeat(depth)}*`, [pattern]);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const foldersIn = (path) =>
  readdirSync(`src/${path}`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => path + name);

for (const layer of foldersIn('')) {
  const folders = layer in FOLDERS ? [] : foldersIn(`${layer}/`);
  const unlisted = folders.find((folder) => !(folder in FOLDERS));
  if (unlisted) fail(`Add src/${unlisted} to scripts/import-table.js.`);
}
const order = Object.keys(FOLDERS);
for (const [folder, { imports }] of Object.entries(FOLDERS)) {
  const later = imports.find((other) => order.indexOf(other) > order.indexOf(folder));
  if (later) fail(`${folder} may import only folders above it in the table, which ${later} is not.`);
}

const rules = [...order.map((folder) => rulesFor(folder)), ...[1, 2, 3].map(activityRulesAt)];
const overrides = rules.map((each) => JSON.stringify(each));
const text = `{"overrides": [\n${overrides.join(',\n')}\n]}\n`;
if (!process.argv.includes('--check')) writeFileSync(RULES_FILE, text);
else if (!existsSync(RULES_FILE) || readFileSync(RULES_FILE, 'utf8') !== text)
  fail(`${RULES_FILE} is out of date. Run "npm run format".`);
