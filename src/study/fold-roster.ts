import { likenessOf } from './near-match.ts';
import { type Cells, type Child, cellOf, type Roster, type RosterChange } from './roster.ts';

const DEFAULT_OVERDUE_DAYS = 4;

type ChildChange = RosterChange & { kind: 'enrol' | 'edit' };

class Folding {
  readonly roster: Roster;
  /** Who took each place in the blocks. */
  readonly #draws = new Map<string, { participant: string; by: string }>();
  readonly #byLikeness = new Map<string, string>();

  constructor(study: { id: string; name: string }) {
    const plan = { name: study.name, conditions: [], phases: [], seed: study.id, overdueDays: DEFAULT_OVERDUE_DAYS };
    this.roster = { plan, children: new Map(), notices: [] };
  }

  apply(change: RosterChange): void {
    const { roster } = this;
    const child = 'participant' in change ? roster.children.get(change.participant) : undefined;
    if (change.kind === 'plan') Object.assign(roster.plan, change.plan);
    else if (change.kind === 'seen') roster.notices = roster.notices.filter(({ id }) => id !== change.notice);
    else if (change.kind === 'enrol') this.#enrol(change, child);
    else if (!child) return;
    else if (change.kind === 'edit') this.#edit(change, child, change.wasCondition ?? '');
    else if (change.kind === 'level') child.levelChoice = { id: change.id, time: change.time, level: change.level };
    else if (change.kind === 'stories') child.storyChoice = { id: change.id, stories: change.stories };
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
    const child = { participant, cells: {}, enrolledAt: time };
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
  const folding = new Folding(study);
  for (const change of new Map(changes.map((each) => [each.id, each])).values()) folding.apply(change);
  return folding.roster;
}
