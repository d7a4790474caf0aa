import { quote } from '../../core/util/errors.ts';
import { storedAllocationEdits } from './allocation-column.ts';
import { listedTag, sameWord, tidyTags } from './check-cells.ts';
import { rosterAfter } from './fold-roster.ts';
import { cellOf, type Roster, type RosterEdit, type StudySetup, TAG_LISTS, type TagColumn } from './roster.ts';
import { setupEdit } from './roster-edits.ts';
import { currentName } from './tag-names.ts';

/** Changes to a study's setup that reach its children: renaming a condition or phase, and taking up a stored allocation. */

export interface Renaming {
  from: string;
  to: string;
}

function renameEdit({ setup }: Roster, renaming: Renaming): RosterEdit {
  const column: TagColumn = listedTag(setup, setup.conditions, renaming.from) ? 'condition' : 'phase';
  const from = listedTag(setup, setup[TAG_LISTS[column]], renaming.from);
  if (!from) throw new Error(`${quote(renaming.from)} is not a condition or phase of this study.`);
  const others = [...setup.conditions, ...setup.phases].filter((tag) => tag !== from);
  const [to] = tidyTags(column, [renaming.to], others);
  if (!to) throw new Error(`Give ${quote(from)} a new name.`);
  const owner = currentName(setup, to);
  if (!sameWord(owner, to) && owner !== from)
    throw new Error(
      `${quote(to)} was the name of ${quote(owner)}, and earlier sessions still have it. Choose another.`,
    );
  return { kind: 'rename', column, from, to };
}

/** The names in a typed list that seem to replace the listed ones: each is new, and stands where one has gone. */
export function renamingsIn(listed: readonly string[], typed: readonly string[]): Renaming[] {
  const names = typed.map((name) => name.replace(/\s+/g, ' ').trim()).filter(Boolean);
  return listed.flatMap((from, index) => {
    if (names.includes(from)) return [];
    const inItsPlace = names.slice(index, index + 1).find((name) => !listed.some((tag) => sameWord(tag, name)));
    const to = names.find((name) => sameWord(name, from)) ?? inItsPlace;
    return to ? { from, to } : [];
  });
}

export function isInUse({ children }: Roster, tag: string): boolean {
  return [...children.values()].some((child) => [cellOf(child, 'condition'), cellOf(child, 'phase')].includes(tag));
}

/** The renamings, and then the other changes. All or none: it throws. */
export function setupEdits(
  roster: Roster,
  changes: Partial<StudySetup>,
  renamings: readonly Renaming[] = [],
): RosterEdit[] {
  const edits: RosterEdit[] = [];
  for (const renaming of renamings) edits.push(renameEdit(rosterAfter(roster, edits), renaming));
  if (Object.keys(changes).length === 0) return edits;
  edits.push(setupEdit(rosterAfter(roster, edits), changes));
  return [...edits, ...storedAllocationEdits(rosterAfter(roster, edits))];
}

/** What `setupEdits` did besides saving the setup, in sentences. */
export function describeSetupEdits(edits: readonly RosterEdit[]): string[] {
  const placed = edits.filter(({ kind }) => kind === 'edit').length;
  return [
    ...edits.flatMap((edit) =>
      edit.kind === 'rename'
        ? `Renamed ${edit.from} to ${edit.to}, in earlier sessions too. Script lines for **${edit.from} still play.`
        : [],
    ),
    ...(placed > 0 ? [`${placed} got the condition that one of your own columns gave them.`] : []),
  ];
}
