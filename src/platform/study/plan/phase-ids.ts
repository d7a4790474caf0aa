import { isRecord } from '../../../core/messages/fields.ts';
import { tagKey } from '../tags.ts';
import { type Plan, type PlanVersion, WAYS_OUT } from './plan.ts';

/** Sessions and moves know a phase by its id, so an id is never given to a second phase. */

type Versions = readonly Pick<PlanVersion, 'plan'>[];

/** An id that no version has had, and that is not among `others`. */
export function newPhaseId(name: string, versions: Versions, others: readonly unknown[]): string {
  const taken = new Set([...WAYS_OUT, ...others, ...versions.flatMap(({ plan }) => plan.phases.map(({ id }) => id))]);
  const stem = tagKey(name).replaceAll(' ', '-').slice(0, 40) || 'phase';
  let id = stem;
  for (let turn = 2; taken.has(id); turn += 1) id = `${stem}-${turn}`;
  return id;
}

/** A phase with no id is the study's present phase of the same name, or else a new one. */
export function withStudyIds(value: unknown, versions: Versions): unknown {
  if (!isRecord(value) || !Array.isArray(value.phases)) return value;
  const present = versions.at(-1)?.plan.phases ?? [];
  const ids: unknown[] = value.phases.map((phase) => phase?.id);
  const phases = value.phases.map((phase) => {
    if (!isRecord(phase) || phase.id !== undefined) return phase;
    const name = String(phase.name ?? '');
    const namesake = present.find((each) => tagKey(each.name) === tagKey(name) && !ids.includes(each.id));
    const id = namesake?.id ?? newPhaseId(name, versions, ids);
    ids.push(id);
    return { id, ...phase };
  });
  return { ...value, phases };
}

/** A template's ids may have meant other phases in this study. */
export function templateFor(template: Plan, versions: Versions): Plan {
  if (versions.length === 0) return structuredClone(template);
  const phases = structuredClone(template.phases).map(({ id: _, ...phase }) => phase);
  return withStudyIds({ ...structuredClone(template), phases }, versions) as Plan;
}
