import { isSimulatedStudy } from '../../core/journal/simulated.ts';
import { likenessOf } from './near-match.ts';
import {
  type Cells,
  type Child,
  cellOf,
  type Roster,
  type RosterChange,
  type RosterEdit,
  type StudySetup,
  stampEdits,
  TAG_LISTS,
} from './roster.ts';
import { currentName, withCurrentNames } from './tag-names.ts';
import { tagKey } from './tags.ts';

const DEFAULT_OVERDUE_DAYS = 4;

type ChildChange = RosterChange & { kind: 'enrol' | 'edit' };

class Folding {
  readonly roster: Roster;
  /** Who took each place in the blocks. */
  readonly #draws = new Map<string, { participant: string; by: string }>();
  readonly #byLikeness = new Map<string, string>();

  constructor(roster: Roster) {
    this.roster = roster;
  }

  apply(change: RosterChange): void {
    const { roster } = this;
    const child = 'participant' in change ? roster.children.get(change.participant) : undefined;
    if (change.kind === 'plan') this.#setup(change.plan);
    else if (change.kind === 'plan-version')
      roster.plans.push({ id: change.id, number: roster.plans.length + 1, time: change.time, plan: change.plan });
    else if (change.kind === 'rename') this.#rename(change);
    else if (change.kind === 'share') roster.sharing = new Map(roster.sharing).set(change.column, change.isShared);
    else if (change.kind === 'seen') roster.notices = roster.notices.filter(({ id }) => id !== change.notice);
    else if (change.kind === 'enrol') this.#enrol(this.#inCurrentNames(change), child);
    else if (!child) return;
    else if (change.kind === 'edit')
      this.#edit(this.#inCurrentNames(change), child, currentName(roster.setup, change.wasCondition ?? ''));
    else if (change.kind === 'level') child.levelChoice = { id: change.id, time: change.time, level: change.level };
    else if (change.kind === 'withdraw-level') child.levelChoice = undefined;
    else if (change.kind === 'stories') child.storyChoice = { id: change.id, stories: change.stories };
    else if (change.kind === 'child-plan') child.plan = { ...child.plan, ...change.own };
    else if (change.kind === 'move') {
      const { id, time, to, reason, note } = change;
      child.plan = { ...child.plan, moves: [...(child.plan?.moves ?? []), { id, time, to, reason, note }] };
    }
  }

  /** A device that was offline may still use a name that has since been changed. */
  #inCurrentNames(change: ChildChange): ChildChange {
    return { ...change, cells: withCurrentNames(this.roster.setup, change.cells) };
  }

  #setup(changes: Partial<StudySetup>): void {
    const setup = Object.assign(this.roster.setup, changes);
    for (const list of Object.values(TAG_LISTS))
      setup[list] = [...new Set(setup[list].map((tag) => currentName(setup, tag)))];
  }

  /** The new name takes the old one's place in the list, so the blocks come out as they would have. */
  #rename(change: RosterChange & { kind: 'rename' }): void {
    const { setup, children } = this.roster;
    const { column, to, by } = change;
    const [from, list] = [currentName(setup, change.from), TAG_LISTS[column]];
    if (from === to || !setup[list].includes(from)) return;
    const others = [...setup.conditions, ...setup.phases].filter((tag) => tag !== from);
    if (others.some((tag) => tagKey(tag) === tagKey(currentName(setup, to)))) {
      this.#notice(
        change,
        `${by} tried to rename ${from} to ${to}, not knowing that the name was taken. It stays ${from}.`,
      );
      return;
    }
    const renamed = (tag: string): string => (tag === from ? to : tag);
    const earlier = (setup.formerNames ?? []).filter(([former]) => tagKey(former) !== tagKey(to));
    setup.formerNames = [...earlier.map(([former, now]): [string, string] => [former, renamed(now)]), [from, to]];
    setup[list] = setup[list].map(renamed);
    for (const child of children.values()) child.cells = withCurrentNames(setup, child.cells);
  }

  #enrol(change: ChildChange, known: Child | undefined): void {
    const { participant, time, by } = change;
    if (known) {
      const [kept, other] = [cellOf(known, 'condition'), cellOf(change, 'condition')];
      const stands =
        kept === other
          ? ''
          : ` The first allocation, ${kept || 'none'}, stands. ${by} gave ${other || 'none'}, so look at the condition of the sessions played there.`;
      this.#notice(
        change,
        `${participant} was added a second time, on ${by}. The first entry is kept. Check that it is one child.${stands}`,
      );
      return;
    }
    const twin = this.#byLikeness.get(likenessOf(participant));
    this.#byLikeness.set(likenessOf(participant), participant);
    if (twin)
      this.#notice(change, `${participant}, added on ${by}, looks like ${twin}. Check that they are two children.`);
    const place = change.kind === 'enrol' && change.place;
    const child = { participant, cells: {}, enrolledAt: time, ...(place && { plan: { place } }) };
    this.roster.children.set(participant, child);
    this.#edit(change, child, '');
  }

  #edit(change: ChildChange, child: Child, wasCondition: string): void {
    const { condition, ...others } = change.cells;
    const current = cellOf(child, 'condition');
    const cells: Cells = { ...child.cells, ...others };
    if (condition !== undefined && condition !== current) {
      if (current === wasCondition) {
        cells.condition = condition;
        this.#allocate(change, child, current);
      } else
        this.#notice(
          change,
          `${change.by} tried to put ${child.participant} in ${condition}, not knowing that they were in ${current}. They stay in ${current}.`,
        );
    }
    child.cells = Object.fromEntries(Object.entries(cells).filter(([, text]) => text !== ''));
  }

  #allocate(change: ChildChange, child: Child, before: string): void {
    const { draw, participant, by, cells } = change;
    child.allocatedBy = draw === undefined ? 'hand' : 'blocks';
    if (before !== '')
      this.#notice(change, `${participant} was moved from ${before} to ${cells.condition || 'no condition'} by ${by}.`);
    if (draw === undefined) return;
    const rival = this.#draws.get(draw);
    this.#draws.set(draw, { participant, by });
    if (rival && rival.by !== by)
      this.#notice(
        change,
        `${rival.participant} (on ${rival.by}) and ${participant} (on ${by}) were allocated while neither knew of the other, so the groups may be uneven. Both allocations stand, and the next ones make up for it.`,
      );
  }

  #notice({ id }: RosterChange, text: string): void {
    this.roster.notices.push({ id, text });
  }
}

/** The roster after these changes, in the order that the server took them. A repeated change counts once. */
export function foldRoster(study: { id: string; name: string }, changes: readonly RosterChange[]): Roster {
  const setup = { name: study.name, conditions: [], phases: [], seed: study.id, overdueDays: DEFAULT_OVERDUE_DAYS };
  const mark = isSimulatedStudy(study.id) && ({ isSimulated: true } as const);
  const folding = new Folding({ setup, ...mark, plans: [], children: new Map(), notices: [] });
  for (const change of new Map(changes.map((each) => [each.id, each])).values()) folding.apply(change);
  return folding.roster;
}

/** What a roster would be after edits that have not been stored yet. */
export function rosterAfter(roster: Roster, edits: readonly RosterEdit[]): Roster {
  const folding = new Folding(structuredClone(roster));
  for (const change of stampEdits(edits, '')) folding.apply(change);
  return folding.roster;
}
