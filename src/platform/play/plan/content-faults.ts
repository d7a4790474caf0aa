import { messageOf } from '../../../core/util/errors.ts';
import type { Content } from '../../../formats/files/content.ts';
import { languagesOf } from '../../study/child-profile.ts';
import type { PlanFault, PlanPath } from '../../study/plan/check-plan.ts';
import type { ActivityStep, Plan, ScriptStep } from '../../study/plan/plan.ts';
import type { Roster } from '../../study/roster.ts';
import type { FindActivity } from '../activity.ts';
import { simulatedContext } from '../simulation.ts';
import { openPart, partsOf } from './open-step.ts';

/** Finds what a plan needs and the content lacks, by opening each step as a session would. */

type Playable = ActivityStep | ScriptStep;

function playablesOf({ phases }: Plan): { path: PlanPath; step: Playable }[] {
  return phases.flatMap(({ steps = [] }, phase) =>
    steps.flatMap((step, place): { path: PlanPath; step: Playable }[] => {
      const path = ['phases', phase, 'steps', place];
      if ('among' in step) return step.among.map((one, index) => ({ path: [...path, 'among', index], step: one }));
      return [{ path, step }];
    }),
  );
}

/** It remembers each step that it has opened, so make another when the content changes. */
export class ContentFaults {
  readonly #content: Content;
  readonly #find: FindActivity;
  readonly #languages: ReturnType<typeof languagesOf>[];
  readonly #causes = new Map<string, Promise<string | undefined>>();

  /** `language` is a tablet's setting, which stands in for the study's. */
  constructor(content: Content, find: FindActivity, roster: Roster, language?: string) {
    this.#content = content;
    this.#find = find;
    const each = ['', ...roster.children.keys()].map((participant) => languagesOf(roster, participant, language));
    this.#languages = [...new Map(each.map((languages) => [languages.language, languages])).values()];
  }

  /** A step that has one of the `known` faults is passed over. */
  async of(plan: Plan, known: readonly PlanFault[] = []): Promise<PlanFault[]> {
    const faults: PlanFault[] = [];
    for (const { path, step } of playablesOf(plan)) {
      if (known.some((fault) => path.every((key, index) => fault.path[index] === key))) continue;
      const needs = 'script' in step ? { script: step.script } : { activity: step.activity, options: step.options };
      const key = JSON.stringify(needs);
      if (!this.#causes.has(key)) this.#causes.set(key, this.#causeOf(needs));
      const message = await this.#causes.get(key);
      if (message) faults.push({ path, message });
    }
    return faults;
  }

  async #causeOf(step: Playable): Promise<string | undefined> {
    try {
      const parts = await partsOf([{ ...step, number: 1, teaching: {} }], this.#find);
      for (const languages of this.#languages) {
        const child = { condition: '', phase: '', values: {}, privateKeys: [], ...languages };
        const context = simulatedContext(this.#content, 'plan', { participant: 'anyone', session: 1, child });
        await openPart(parts, 0, { context, find: this.#find, plan: {}, history: [] });
      }
      return undefined;
    } catch (error) {
      // A missing file's place is only the name of the activity, or "scripts".
      return messageOf((error as Error).cause ?? error).replace(/^[a-z]+: /gm, '');
    }
  }
}
