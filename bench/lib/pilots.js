import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run as runExport } from '../../src/apps/server/commands/export.ts';
import { writePilot } from '../../src/apps/server/pilot/write-pilot.ts';
import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { tempFolder } from '../../tests/support/files.js';
import { rowsOf } from '../../tests/support/records.js';

export async function studyWith(plan) {
  const data = tempFolder();
  await new StudyFolder(data).add(stampEdits([{ kind: 'plan-version', plan }], 'bench'));
  return data;
}

/** Plays a pilot and exports it. Gives what `read` makes of the export's folder. */
export async function fromPilot(data, request, read) {
  const [pilot, tables] = [tempFolder(), tempFolder()];
  await writePilot({ data, content: join(data, 'content'), activities: [], request }, pilot);
  const { log } = console;
  console.log = () => undefined;
  await runExport(['--data', pilot, '-o', tables]).finally(() => Object.assign(console, { log }));
  const result = await read(tables);
  for (const folder of [pilot, tables]) rmSync(folder, { recursive: true });
  return result;
}

export const participantsIn = (tables) => rowsOf(readFileSync(join(tables, 'participants.csv'), 'utf8'));
