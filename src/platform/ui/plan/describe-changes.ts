import { counted } from '../../../core/util/counted.ts';
import { isSameJson } from '../../../core/util/same-json.ts';
import { type Phase, type Plan, sessionOf } from '../../study/plan/plan.ts';
import { cellOf, type Roster } from '../../study/roster.ts';
import { tagKey } from '../../study/tags.ts';
import { listed } from './plan-words.ts';

/** What a new version of a plan changes, and what that does to the children under way. It follows `standingOf`. */

const named = ({ name }: Phase): string => `“${name}”`;

function removal(phase: Phase, before: Plan, after: Plan): string {
  const indexNow = ({ id }: Phase): number => after.phases.findIndex((each) => each.id === id);
  const following = before.phases.slice(before.phases.indexOf(phase)).map(indexNow);
  const next = after.phases[following.find((index) => index >= 0) ?? Math.max(-1, ...before.phases.map(indexNow)) + 1];
  return `${named(phase)} is removed. A child who is in it ${next ? `goes on to ${named(next)}` : 'has finished'}. Its records are kept.`;
}

function addition(phase: Phase, before: Plan, after: Plan): string {
  const later = after.phases.slice(after.phases.indexOf(phase));
  return later.some(({ id }) => before.phases.some((each) => each.id === id))
    ? `${named(phase)} is added. A child who has played a later phase does not go back to it.`
    : `${named(phase)} is added. A child who had finished by themselves goes on to it.`;
}

function changesTo(old: Phase, phase: Phase, before: Plan, after: Plan): (string | false)[] {
  const endOf = (plan: Plan, { end }: Phase): unknown =>
    end.after === 'mastery' ? { outcome: plan.outcome, ...end } : end;
  return [
    old.name !== phase.name && `${named(old)} is renamed ${named(phase)}. Its sessions still count.`,
    !isSameJson(sessionOf(before, old), sessionOf(after, phase)) &&
      `${named(phase)} has other steps or teaching, from each child’s next session.`,
    (!isSameJson(endOf(before, old), endOf(after, phase)) || (old.isOffered === true && !phase.isOffered)) &&
      `${named(phase)} ends differently. The sessions already played count, so a child may move on at once. A child who has played a later phase stays there.`,
    !old.isOffered &&
      phase.isOffered === true &&
      `The adult is now asked first at the end of ${named(phase)}. This also holds a child who has ended it and not yet begun the next phase.`,
    (old.dueInDays ?? 0) !== (phase.dueInDays ?? 0) && `${named(phase)} is due after another number of days.`,
    old.role !== phase.role &&
      `${named(phase)} is ${phase.role ? 'now' : 'no longer'} the ${phase.role ?? old.role}-test.`,
  ];
}

export function describeChanges(before: Plan | undefined, after: Plan): string[] {
  if (!before)
    return [`Every child begins with ${named(after.phases[0] as Phase)}. Earlier sessions count toward no phase.`];
  const oldOf = ({ id }: Phase): Phase | undefined => before.phases.find((each) => each.id === id);
  const kept = after.phases.flatMap((phase) => oldOf(phase) ?? []);
  const inOldOrder = before.phases.filter((phase) => kept.includes(phase));
  const headings = (['name', 'goal', 'outcome'] as const).filter((key) => before[key] !== after[key]);
  return [
    headings.length > 0 && `The plan has another ${listed(headings)}.`,
    ...before.phases.map((phase) => !kept.includes(phase) && removal(phase, before, after)),
    ...after.phases.flatMap((phase) => {
      const old = oldOf(phase);
      return old ? changesTo(old, phase, before, after) : addition(phase, before, after);
    }),
    !isSameJson(kept, inOldOrder) &&
      'The phases are in another order. Each child goes on from the phase that is now the last of those they have played.',
    !isSameJson(before.levels ?? {}, after.levels ?? {}) && 'Levels go up and down by other rules.',
    !isSameJson(before.conditions ?? [], after.conditions ?? []) &&
      'Who speaks in a condition is changed, from each child’s next session.',
  ].filter((sentence) => sentence !== false);
}

/** What saving does to the roster, which no later version undoes. */
export function describeNewConditions({ setup, children }: Roster, { conditions = [] }: Plan): string[] {
  const added = conditions
    .map(({ name }) => name)
    .filter((name) => !setup.conditions.map(tagKey).includes(tagKey(name)));
  if (added.length === 0) return [];
  const waiting = [...children.values()].filter((child) => cellOf(child, 'condition') === '').length;
  const allocation = waiting > 0 ? `, and allocates ${counted(waiting, 'child', 'children')} with none` : '';
  return [`The study gains the ${added.length === 1 ? 'condition' : 'conditions'} ${listed(added)}${allocation}.`];
}
