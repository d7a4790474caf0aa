import * as v from 'valibot';
import { isSameJson } from '../../../core/util/same-json.ts';
import { TEXT } from '../../../core/util/shapes.ts';
import { Signal } from '../../../core/util/signal.ts';
import type { RosterCopy } from '../../client/roster-copy.ts';
import type { Stored } from '../../client/stored.ts';
import { storedFor } from '../../client/studies.ts';
import type { Plan, PlanVersion } from '../../study/plan/plan.ts';
import { inCurrentNames, savePlanEdits } from '../../study/plan/plan-edits.ts';
import type { Roster } from '../../study/roster.ts';

/** `base` is the id of the version that the edits began from, and is empty where there was none. */
interface Edits {
  base: string;
  plan: Plan;
}

// A draft may have faults, so only what the editor cannot be drawn without is checked.
const PHASES = v.object({ phases: v.array(v.object({ id: TEXT, name: TEXT, end: v.object({ after: TEXT }) })) });
const EDITS = v.object({ base: TEXT, plan: v.custom<Plan>((plan) => v.is(PHASES, plan)) });

/** The plan on screen: the study's, or this tab's unsaved edits of it. A new tab takes up the edits that were made last. */
export class PlanDraft {
  readonly changed = new Signal();
  /** False when the browser could not store the edits, so that a reload would lose them. */
  isKept = true;
  readonly #copy: RosterCopy;
  readonly #last: Stored<Edits>;
  readonly #own: Stored<Edits>;
  #edits: Edits | undefined;
  #earlier: (Edits | undefined)[] = [];
  #lastField = '';
  #shown: { source: Plan; roster: Roster; plan: Plan } | undefined;

  constructor(copy: RosterCopy) {
    this.#copy = copy;
    this.#last = storedFor<Edits>(copy.study, 'plan-draft', 1, EDITS);
    this.#own = this.#last.inThisTab();
    this.#edits = this.#own.read() ?? this.#last.read();
    this.dropIfSaved();
  }

  get latest(): PlanVersion | undefined {
    return this.#copy.roster.plans.at(-1);
  }

  get saved(): Plan | undefined {
    return this.latest && inCurrentNames(this.latest.plan, this.#copy.roster);
  }

  /** Undefined until a study with no plan has chosen a template. It is the same object until it or the roster changes. */
  get plan(): Plan | undefined {
    const [source, { roster }] = [this.#edits?.plan ?? this.latest?.plan, this.#copy];
    if (!source) return undefined;
    if (this.#shown?.source !== source || this.#shown.roster !== roster)
      this.#shown = { source, roster, plan: inCurrentNames(source, roster) };
    return this.#shown.plan;
  }

  get isEdited(): boolean {
    return this.#edits !== undefined;
  }

  get canUndo(): boolean {
    return this.#earlier.length > 0;
  }

  /** The version that someone else has saved since these edits began, and the one that they began from. */
  get clash(): { theirs: PlanVersion; base: PlanVersion | undefined } | undefined {
    const [edits, theirs] = [this.#edits, this.latest];
    if (!edits || !theirs || theirs.id === edits.base) return undefined;
    const { roster } = this.#copy;
    const renamed = (version: PlanVersion): PlanVersion => ({ ...version, plan: inCurrentNames(version.plan, roster) });
    const base = roster.plans.find(({ id }) => id === edits.base);
    return { theirs: renamed(theirs), base: base && renamed(base) };
  }

  /** Looks at the freshest roster, in which someone else may have saved. */
  async maySave(): Promise<boolean> {
    await this.#copy.freshen();
    return this.isEdited && !this.clash;
  }

  /** Changes running to one `field`, as in typing, are undone together. */
  change(plan: Plan | undefined, field = ''): void {
    if (field === '' || field !== this.#lastField) this.#earlier.push(this.#edits);
    this.#lastField = field;
    const base = this.#edits?.base ?? this.latest?.id ?? '';
    this.#keep(plan && !isSameJson(plan, this.saved) ? { base, plan } : undefined);
  }

  undo(): void {
    this.#lastField = '';
    if (this.canUndo) this.#keep(this.#earlier.pop());
  }

  /** The adult has seen the other version, and keeps these edits in its place. */
  prevail(): void {
    if (this.#edits) this.#keep({ ...this.#edits, base: this.latest?.id ?? '' });
  }

  dropIfSaved(): void {
    if (this.#edits && isSameJson(this.plan, this.saved)) this.#keep(undefined);
  }

  /** `plan` is the one on screen, checked. */
  async save(plan: Plan): Promise<void> {
    const edits = this.#edits;
    await this.#copy.edit((roster) => {
      if (this.clash) throw new Error('Someone else has just saved the plan, so yours was not saved.');
      return savePlanEdits(roster, inCurrentNames(plan, roster));
    });
    this.#earlier = [];
    this.#lastField = '';
    // Whatever was typed while the server was answering stays unsaved.
    if (this.#edits === edits) this.#keep(undefined);
    else this.prevail();
  }

  #keep(edits: Edits | undefined): void {
    if (edits || isSameJson(this.#last.read(), this.#edits)) this.#last.write(edits);
    this.isKept = this.#own.write(edits) || edits === undefined;
    this.#edits = edits;
    this.changed.emit();
  }
}
