import { messageOf, quote } from '../../core/util/errors.ts';
import { languageTag, notALanguage } from '../../formats/language-tag.ts';
import { allocateCondition } from './allocation.ts';
import { MAX_CHILDREN, sameWord, tidyCell, tidyTags } from './check-cells.ts';
import { type IdRules, idChecker } from './check-ids.ts';
import { type Cells, type Child, cellOf, type Roster, type RosterEdit, type StudySetup } from './roster.ts';
import { MAX_CELL_LENGTH } from './roster-limits.ts';
import { currentName } from './tag-names.ts';

/** A child as an adult gives them, in a form or a spreadsheet's row. */
export interface Entrant {
  participant: string;
  cells: Cells;
  /** Such as `Row 4`, for a problem to name. */
  place?: string;
}

export interface EditRules extends IdRules {
  /** Without it, an entrant who would change condition is refused. */
  mayReallocate?: boolean;
}

/** Refuses an edit of the roster, with every cause. Nothing has been changed. */
export class RosterRefused extends Error {
  readonly causes: string[];

  constructor(causes: string[]) {
    super(causes.join('\n'));
    this.causes = causes;
  }
}

/** The cells that differ from what the roster has. An empty condition never takes an allocation away. */
function changedCells(cells: Cells, child: Child | undefined): Cells {
  const changed = Object.entries(cells).filter(
    ([column, text]) => text !== cellOf(child, column) && (text !== '' || column !== 'condition'),
  );
  return Object.fromEntries(changed);
}

function checkAll(roster: Roster, entrants: readonly Entrant[], rules: EditRules): Entrant[] {
  const causes: string[] = [];
  const checkId = idChecker(roster, rules);
  const checked = entrants.map((entrant) => {
    const refuse = (cause: string): unknown => causes.push(entrant.place ? `${entrant.place}: ${cause}` : cause);
    const participant = entrant.participant.trim().normalize('NFC');
    const problem = checkId(participant, entrant.place);
    if (problem) refuse(problem);
    const tidied = Object.entries(entrant.cells).flatMap(([column, text]) => {
      try {
        return [[column, tidyCell(column, text, roster.setup)]];
      } catch (error) {
        refuse(messageOf(error));
        return [];
      }
    });
    const child = roster.children.get(participant);
    const cells = changedCells(Object.fromEntries(tidied), child);
    const current = cellOf(child, 'condition');
    if (cells.condition && current && !rules.mayReallocate)
      refuse(
        `${quote(participant)} is in ${current}, not ${cells.condition}. To move a child, edit them in the console.`,
      );
    return { participant, cells };
  });
  if (new Set([...roster.children.keys(), ...checked.map(({ participant }) => participant)]).size > MAX_CHILDREN)
    causes.push(`The roster would be past the limit of ${MAX_CHILDREN} children.`);
  if (causes.length > 0) throw new RosterRefused(causes);
  return checked;
}

/** The next child's place in a plan's staggered lengths and counterbalanced orders. */
export function nextPlace({ children, unlisted }: Roster): number {
  return Math.max(0, ...[...children.values(), ...(unlisted?.values() ?? [])].map(({ plan }) => plan?.place ?? 0)) + 1;
}

/** The edits that add or update these children, allocating those who have no condition. All or none: it throws. */
export function editsFor(roster: Roster, entrants: readonly Entrant[], rules: EditRules = {}): RosterEdit[] {
  const checked = checkAll(roster, entrants, rules);
  // Those allocated by hand are counted first, so that the blocks balance around them.
  const after = new Map<string, { cells: Cells }>([...(roster.unlisted ?? []), ...roster.children]);
  for (const { participant, cells } of checked)
    after.set(participant, { cells: { ...after.get(participant)?.cells, ...cells } });
  let place = nextPlace(roster);
  return checked.flatMap(({ participant, cells }): RosterEdit[] => {
    const [child, planned] = [roster.children.get(participant), after.get(participant) as { cells: Cells }];
    const drawn = cellOf(planned, 'condition')
      ? undefined
      : allocateCondition(roster.setup, after.values(), cellOf(planned, 'stratum'));
    if (drawn) planned.cells.condition = drawn.condition;
    const edit = drawn
      ? { participant, cells: { ...cells, condition: drawn.condition }, draw: drawn.draw }
      : { participant, cells };
    if (!child) return [{ kind: 'enrol', ...edit, ...(roster.plans.length > 0 && { place: place++ }) }];
    return Object.keys(edit.cells).length > 0
      ? [{ kind: 'edit', ...edit, wasCondition: cellOf(child, 'condition') }]
      : [];
  });
}

/** The edit that changes the study's setup. It throws rather than leave a child in a condition or phase that is gone. */
export function setupEdit({ setup, children }: Roster, changes: Partial<StudySetup>): RosterEdit & { kind: 'plan' } {
  if ((changes.name?.length ?? 0) > MAX_CELL_LENGTH)
    throw new Error(`The study’s name is past the limit of ${MAX_CELL_LENGTH} characters.`);
  if (changes.language && !languageTag(changes.language)) throw new Error(notALanguage(changes.language));
  const conditions = tidyTags('condition', changes.conditions ?? setup.conditions);
  const phases = tidyTags('phase', changes.phases ?? setup.phases, conditions);
  const reused = [...conditions, ...phases].find((tag) => !sameWord(currentName(setup, tag), tag));
  if (reused)
    throw new Error(
      `${quote(reused)} was renamed to ${quote(currentName(setup, reused))}, and earlier sessions still have that name. Choose another.`,
    );
  for (const [column, tags] of [
    ['condition', conditions],
    ['phase', phases],
  ] as const) {
    const left = [...children.values()].find((child) => cellOf(child, column) && !tags.includes(cellOf(child, column)));
    if (left)
      throw new Error(
        `${left.participant} is in the ${column} ${quote(cellOf(left, column))}, so it must stay on the list, or be renamed.`,
      );
  }
  return { kind: 'plan', plan: { ...changes, conditions, phases } };
}
