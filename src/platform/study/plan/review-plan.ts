import { messageOf } from '../../../core/util/errors.ts';
import { fits } from '../../../core/util/shapes.ts';
import { hideNamesInNote } from '../nameless.ts';
import type { Roster } from '../roster.ts';
import { type KnownActivity, MOST_PLAN_CHARACTERS, type PlanFault, type PlanPath, planFaults } from './check-plan.ts';
import { type Plan, USUAL_SCRIPT } from './plan.ts';
import { inCurrentNames, savePlanEdits } from './plan-edits.ts';
import { PLAN, PLAN_VERSION } from './plan-shape.ts';

/** Checks a plan against a study, so that a misshapen field does not hide the faults of the others. */

export interface Review {
  faults: PlanFault[];
  /** With its conditions by their names today. A misshapen field has a stand-in, so it may be saved only with no faults. */
  plan: Plan | undefined;
}

const MOST_ROUNDS = 6;

/** `['phases', 0, 'end']` gives `phases[0].end`. */
export function fieldName(path: PlanPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${key}`)).join('');
}

export const isWithin = (path: PlanPath, field: PlanPath): boolean => field.every((key, index) => path[index] === key);

function standInAt(path: PlanPath): unknown {
  const standIns: Record<string, unknown> = {
    version: PLAN_VERSION,
    name: 'plan',
    'phases[].id': `?${path[1]}`,
    'phases[].name': `?${path[1]}`,
    'phases[].end': { after: 'adult' },
    'phases[].steps[]': { script: USUAL_SCRIPT },
  };
  return standIns[fieldName(path).replace(/\d+/g, '')];
}

type Holder = Record<string | number, unknown>;

/** Takes a field out, or its holder if it is missing already. Gives the path of what it took. */
function setAside(value: unknown, path: PlanPath): PlanPath {
  const [key, above] = [path.at(-1), path.slice(0, -1)];
  const holder = above.reduce((inner, each) => (inner as Holder | undefined)?.[each], value) as Holder | undefined;
  if (key === undefined || typeof holder !== 'object' || holder === null) return path;
  const standIn = standInAt(path);
  if (standIn !== undefined) holder[key] = standIn;
  else if (typeof key === 'string' && Object.hasOwn(holder, key)) delete holder[key];
  else return setAside(value, above);
  return path;
}

function savingFaults(plan: Plan, roster: Roster): PlanFault[] {
  try {
    savePlanEdits(roster, plan);
    return [];
  } catch (error) {
    return [{ path: ['conditions'], message: messageOf(error) }];
  }
}

/** Sessions record their phase and their condition, and no name from the roster may get into a record. */
function nameFaults({ phases, conditions = [] }: Plan, roster: Roster): PlanFault[] {
  const message = 'This has a name from the roster, which would then be in the records. Choose another.';
  const isNamed = (name: string): boolean =>
    !roster.setup.conditions.includes(name) && hideNamesInNote(name, roster) !== name;
  return Object.entries({ phases, conditions }).flatMap(([field, all]) =>
    all.flatMap(({ name }, index) => (isNamed(name) ? { path: [field, index, 'name'], message } : [])),
  );
}

export function reviewPlan(value: unknown, roster: Roster, activities: readonly KnownActivity[]): Review {
  const setting = { conditions: roster.setup.conditions, activities };
  const misshapen = fits(PLAN, value) ? [] : planFaults(value, setting);
  if (JSON.stringify(value).length > MOST_PLAN_CHARACTERS)
    return { faults: planFaults(value, setting), plan: undefined };
  const rest = structuredClone(value);
  const taken: PlanPath[] = [];
  for (let round = 0; round < MOST_ROUNDS && !fits(PLAN, rest); round += 1)
    for (const { path } of planFaults(rest, setting)) taken.push(setAside(rest, path));
  if (!fits(PLAN, rest)) return { faults: misshapen, plan: undefined };
  const plan = inCurrentNames(rest, roster);
  const others = planFaults(plan, setting).filter(({ path }) => !taken.some((field) => isWithin(path, field)));
  const faults = [...misshapen, ...others, ...nameFaults(plan, roster)];
  return { faults: faults.length > 0 ? faults : savingFaults(plan, roster), plan };
}
