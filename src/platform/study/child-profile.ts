import { languageTag } from '../../formats/language-tag.ts';
import { columnSharing, privateColumns } from './column-sharing.ts';
import { type Names, placeholderKey } from './names.ts';
import type { LevelRule, Planning } from './plan/plan.ts';
import { type Cells, type Child, cellOf, type Roster } from './roster.ts';
import { PLACEHOLDER_OF } from './roster-columns.ts';
import { isSupport, type Supports } from './supports.ts';
import type { Renamings } from './tag-names.ts';

/** What the adult has decided about a child's level and stories. */
export interface LevelPlan extends Pick<Child, 'levelChoice' | 'storyChoice'> {
  startLevel?: number;
  isHeld?: boolean;
  /** `level=N`, which holds for one session and leaves the child's own level as it is. */
  sessionLevel?: number;
  /** The plan's rule for the story game. With none, a level never falls. */
  levelRule?: LevelRule;
  /** The child's own feelings to work on. */
  feelings?: string[];
}

/** What a session's nodes know of the child. It holds no name. */
export interface ChildProfile extends LevelPlan, Renamings {
  condition: string;
  phase: string;
  /** BCP 47 tags: the child's, else the study's; and the study's, which a story that names none is in. */
  language?: string;
  studyLanguage?: string;
  /** What each `[column]` in robot text becomes. A private one becomes its placeholder. */
  values: Record<string, string>;
  /** The placeholders that the tablet itself fills in as it speaks. */
  privateKeys: string[];
  supports?: Supports;
  neverTell?: string[];
  /** Set in a study with a plan. A session that names its own activity is outside the plan. */
  planning?: Planning;
  isOutsidePlan?: boolean;
}

/** `setting` is the tablet's `language`, which stands in for the study's. */
export function languagesOf(
  roster: Roster,
  participant: string,
  setting = '',
): Pick<ChildProfile, 'language' | 'studyLanguage'> {
  const studyLanguage = languageTag(setting) ?? languageTag(roster.setup.language ?? '');
  return {
    language: languageTag(cellOf(roster.children.get(participant), 'language')) ?? studyLanguage,
    studyLanguage,
  };
}

/** The roster's view of a participant, who need not be on it. `given` names win over the roster's, and those over `spare` ones. */
export function profileOf(
  roster: Roster,
  participant: string,
  given: Names = {},
  spare: Names = {},
): { profile: ChildProfile; names: Names } {
  const child = roster.children.get(participant);
  const hidden = privateColumns(roster);
  const cells = Object.entries(child?.cells ?? {});
  const fromRoster = cells
    .filter(([column]) => hidden.has(column))
    .map(([column, text]) => [placeholderKey(column), text]);
  const names: Names = { ...spare, ...Object.fromEntries(fromRoster), ...given };
  const privateKeys = Object.keys(names);
  const placeholders = [...Object.values(PLACEHOLDER_OF), ...privateKeys].map((key) => [key, `[${key}]`]);
  const profile = {
    condition: cellOf(child, 'condition'),
    phase: cellOf(child, 'phase'),
    ...(roster.setup.formerNames && { formerNames: roster.setup.formerNames }),
    values: Object.fromEntries([...cells.filter(([column]) => !hidden.has(column)), ...placeholders]),
    privateKeys,
    startLevel: Number(cellOf(child, 'level')) || undefined,
    isHeld: cellOf(child, 'hold_level') === 'yes',
    levelChoice: child?.levelChoice,
    storyChoice: child?.storyChoice,
    feelings: child?.plan?.feelings,
    neverTell: child?.plan?.neverTell,
  };
  return { profile, names };
}

/** The supports that the roster gives a participant, as URL parameters. */
export function supportCells(roster: Roster, participant: string): Cells {
  const cells = Object.entries(roster.children.get(participant)?.cells ?? {});
  return Object.fromEntries(cells.filter(([column]) => isSupport(column)));
}

/** Every cell of the roster that may hold someone's name. */
export function privateCells(roster: Roster): string[] {
  const own = columnSharing(roster).filter(({ isShared, mayNamePeople }) => !isShared && mayNamePeople);
  const columns = ['name', 'guardian', ...own.map(({ column }) => column)];
  return [...roster.children.values()].flatMap((child) => columns.map((column) => cellOf(child, column)));
}

/** Every language that a session of this study may be in. */
export function languagesInUse(roster: Roster, setting?: string): string[] {
  const each = ['', ...roster.children.keys()].map((participant) => languagesOf(roster, participant, setting).language);
  return [...new Set(each)].filter((language) => language !== undefined);
}
