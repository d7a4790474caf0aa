import type { Archive } from '../../../core/journal/archive.ts';
import { type WrittenAttachments, writeAttachments } from './attachment-files.ts';
import type { PublicRoster } from './participants-table.ts';
import { DESCRIPTION_FILE, describeDataset, psychDsPath } from './psych-ds.ts';
import { PLAN_FILE, planFile } from './public-plan.ts';
import { R_EXAMPLE, R_FILE } from './r-example.ts';
import { DATA_FILES, EXPORT_FILES, type ExportTotals, exportArchive, type Sinks } from './tables.ts';
import { WORKBOOK_FILE, WorkbookWriter } from './workbook.ts';

/** The two ways that a whole export is laid out, in a folder or in a zip. */

/** Starts a file, and gives the function that takes each piece of it. */
export type Opener = (path: string) => Promise<(piece: string | Uint8Array) => unknown>;

type Written = Promise<ExportTotals & WrittenAttachments & { files: string[] }>;

/** The files that go beside the tables in both layouts. */
async function writeCompanions({ plan }: PublicRoster, open: Opener): Promise<string[]> {
  const texts = { [PLAN_FILE]: planFile(plan), [R_FILE]: R_EXAMPLE };
  for (const [file, text] of Object.entries(texts)) await (await open(file))(text);
  return Object.keys(texts);
}

export async function writeEverything(archive: Archive, roster: PublicRoster, open: Opener): Written {
  const sinks: Sinks = {};
  for (const file of EXPORT_FILES) sinks[file] = await open(file);
  const workbook = new WorkbookWriter();
  const totals = await exportArchive(archive, sinks, { roster, onRows: workbook.addRows });
  const write = await open(WORKBOOK_FILE);
  for (const chunk of await workbook.finish()) await write(chunk);
  const companions = await writeCompanions(roster, open);
  const attached = await writeAttachments(archive, totals.attachments, async (path, bytes) =>
    (await open(path))(bytes),
  );
  return { ...totals, ...attached, files: [...EXPORT_FILES, WORKBOOK_FILE, ...companions] };
}

/** A dataset is for sharing, so it leaves out the attachments, which may identify a child. */
export async function writePsychDs(archive: Archive, roster: PublicRoster, open: Opener): Written {
  const sinks: Sinks = {};
  for (const file of DATA_FILES) sinks[file] = await open(psychDsPath(file));
  const describe = await open(DESCRIPTION_FILE);
  const totals = await exportArchive(archive, sinks, {
    roster,
    onTables: (tables) => describe(describeDataset(roster, tables)),
  });
  const files = [DESCRIPTION_FILE, ...DATA_FILES.map(psychDsPath), ...(await writeCompanions(roster, open))];
  return { ...totals, carried: [], warnings: [], files };
}
