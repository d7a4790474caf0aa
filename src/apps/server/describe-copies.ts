import { counted } from '../../core/util/counted.ts';
import { someLinesOf } from '../../core/util/some-of.ts';
import { repairCommand } from './disk-faults.ts';
import type { Copy } from './find-copies.ts';

/** The terminal's warning of copies. Empty for none. */
export function describeCopies(root: string, copies: readonly Copy[]): string {
  if (copies.length === 0) return '';
  return [
    `Warning: ${root} has ${counted(copies.length, 'copy', 'copies')} of its files, as a syncing service such as Dropbox or OneDrive leaves:`,
    ...someLinesOf(copies.map(({ path, of }) => (of === 'absent' ? `${path} (only in iCloud)` : path))),
    'What only a copy holds is in no table or export. To take the copies in, press Take them in, in the console, or run',
    `  ${repairCommand(root)}`,
  ].join('\n');
}
