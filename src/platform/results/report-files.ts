import { groupBy } from '../../core/util/group-by.ts';

const LONGEST_STEM = 60;
const UNSAFE = /[^\p{L}\p{M}\p{N} ._-]|^[ .-]|[ .]$/gu;
const DEVICE_NAME = /^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;

/** Two names that differ only in case or in how an accent is written are one file on many disks. */
const keyOf = (stem: string): string => stem.normalize('NFC').toLowerCase();

function stemOf(participant: string): string {
  return [...participant].slice(0, LONGEST_STEM).join('').replace(UNSAFE, '_').replace(DEVICE_NAME, '_');
}

/** Each child's file: `ID.html`, unless the id cannot be a file's name. No two children share a file. */
export function reportFiles(participants: readonly string[]): Map<string, string> {
  // An id that is safe as it stands keeps its name. A `~` is in no stem, so a numbered name is nobody else's.
  const isChanged = (participant: string): number => Number(stemOf(participant) !== participant);
  const alike = groupBy(
    participants.toSorted((a, b) => isChanged(a) - isChanged(b)),
    (each) => keyOf(stemOf(each)),
  );
  return new Map(
    [...alike.values()].flatMap((same) =>
      same.map((participant, at) => [participant, `${stemOf(participant)}${at > 0 ? `~${at + 1}` : ''}.html`] as const),
    ),
  );
}
