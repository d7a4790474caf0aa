import { counted } from '../../core/util/counted.ts';
import { repairCommand } from './disk-faults.ts';
import type { Copy } from './find-copies.ts';

const MOST_NAMED = 50;

/** The terminal's warning of copies. Empty for none. */
export function describeCopies(root: string, copies: readonly Copy[]): string {
  if (copies.length === 0) return '';
  const names = copies
    .slice(0, MOST_NAMED)
    .map(({ path, of }) => `  ${path}${of === 'absent' ? ' (only in iCloud)' : ''}`);
  return [
    `Warning: ${root} has ${counted(copies.length, 'copy', 'copies')} of its files, as a syncing service such as Dropbox or OneDrive leaves:`,
    ...names,
    ...(copies.length > MOST_NAMED ? [`  …and ${copies.length - MOST_NAMED} more.`] : []),
    'What only a copy holds is in no table or export. To take the copies in, press Take them in, in the console, or run',
    `  ${repairCommand(root)}`,
  ].join('\n');
}
