import { randomId } from '../../../core/util/random-id.ts';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { newPhaseId } from '../../study/plan/phase-ids.ts';
import { type Phase, type Plan, type PlanStep, type PlanVersion, sessionOf } from '../../study/plan/plan.ts';
import { tagKey } from '../../study/tags.ts';

/** The editor's changes to a plan. Each gives a new plan. */

type Holder = Record<string | number, unknown>;

/** A plan leaves these out when they hold nothing. */
const LEFT_OUT_WHEN_EMPTY = /^(teaching|options|only|conditions|levels(\.[^.]+)?)$/;

export const valueAt = (plan: Plan, path: PlanPath): unknown =>
  path.reduce<unknown>((inner, key) => (inner as Holder | undefined)?.[key], plan);

/** Undefined takes a field away, or an item out of its list. */
export function withValue(plan: Plan, path: PlanPath, value: unknown): Plan {
  const put = (holder: unknown, depth: number): unknown => {
    const key = path[depth];
    if (key === undefined) return value;
    const inner = put((holder as Holder | undefined)?.[key], depth + 1);
    if (Array.isArray(holder)) return holder.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner]));
    const name = path[0] === 'levels' ? path.slice(0, depth + 1).join('.') : String(key);
    const isEmpty =
      typeof inner === 'object' && Object.keys(inner ?? {}).length === 0 && LEFT_OUT_WHEN_EMPTY.test(name);
    const changed: Holder = { ...(holder as Holder), [key]: inner };
    if (inner === undefined || isEmpty) delete changed[key];
    return changed;
  };
  return put(plan, 0) as Plan;
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from] as Item);
}

/** The phase whose session this one plays: itself, unless it recurs. */
export function sourceOf({ phases }: Plan, phase: Phase): Phase {
  return (
    (phase.steps ? phase : phases.find(({ name, steps }) => steps && tagKey(name) === tagKey(phase.name))) ?? phase
  );
}

/** The ids of a phase and of those that play its session again. */
export function kinOf(plan: Plan, phase: Phase): string[] {
  return plan.phases.filter((other) => sourceOf(plan, other) === phase || other === phase).map(({ id }) => id);
}

export function renamed(plan: Plan, ids: readonly string[], name: string): Plan {
  return { ...plan, phases: plan.phases.map((phase) => (ids.includes(phase.id) ? { ...phase, name } : phase)) };
}

/** The random part keeps two tabs from giving one id to two phases. */
function appended(plan: Plan, versions: readonly PlanVersion[], phase: Omit<Phase, 'id'>): Plan {
  const id = newPhaseId(
    `phase ${randomId(3)}`,
    versions,
    plan.phases.map((each) => each.id),
  );
  return { ...plan, phases: [...plan.phases, { id, ...phase }] };
}

export function withNewPhase(plan: Plan, versions: readonly PlanVersion[], step: PlanStep): Plan {
  let number = plan.phases.length + 1;
  while (plan.phases.some(({ name }) => tagKey(name) === `phase ${number}`)) number += 1;
  return appended(plan, versions, { name: `phase ${number}`, steps: [step], end: { after: 'sessions', sessions: 5 } });
}

export function withRecurrence(plan: Plan, versions: readonly PlanVersion[], { name, end, isOffered }: Phase): Plan {
  return appended(plan, versions, { name, end, ...(isOffered && { isOffered }) });
}

/** A phase that recurs gets a copy of the session that it plays. */
export function withOwnSession(plan: Plan, index: number): Plan {
  const { steps, teaching } = sessionOf(plan, plan.phases[index] as Phase);
  return withValue(withValue(plan, ['phases', index, 'steps'], steps), ['phases', index, 'teaching'], teaching);
}

/** Its session goes to the first phase that played it again. */
export function withoutPhase(plan: Plan, index: number): Plan {
  const phase = plan.phases[index] as Phase;
  const heir = plan.phases.findIndex((other) => other !== phase && sourceOf(plan, other) === phase);
  return withValue(heir < 0 ? plan : withOwnSession(plan, heir), ['phases', index], undefined);
}
