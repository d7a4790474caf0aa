import { plainDigits } from '../../../core/util/digits.ts';
import { quote } from '../../../core/util/errors.ts';
import type { Roster, RosterEdit } from '../roster.ts';
import { placeTitle } from './past-moves.ts';
import { moveEdit } from './plan-edits.ts';
import { MOST_SESSIONS } from './plan-shape.ts';
import { latestOf, type Standing } from './standing.ts';

/** The roster's edits for what an adult decides about one child's part in the plan. */

/** Only what the adult has changed. `lengths` are as typed, by the phase's id, and an empty one gives the plan's back. */
export interface OwnChoices {
  feelings?: string[];
  neverTell?: string[];
  lengths?: Record<string, string>;
}

function lengthsAfter({ plans, children }: Roster, participant: string, typed: Record<string, string>) {
  const { phases } = latestOf({ versions: plans }).plan;
  const given = Object.entries({ ...children.get(participant)?.plan?.lengths, ...typed });
  const lengths = given.flatMap(([id, each]): [string, number][] => {
    const text = plainDigits(String(each).trim());
    if (text === '' || !phases.some((phase) => phase.id === id)) return [];
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_SESSIONS) return [[id, Number(text)]];
    throw new Error(
      `The sessions of ${placeTitle({ versions: plans }, id)} must be a whole number from 1 to ${MOST_SESSIONS}, not ${quote(text)}.`,
    );
  });
  return Object.fromEntries(lengths);
}

export function ownPlanEdits(roster: Roster, participant: string, { lengths, ...lists }: OwnChoices): RosterEdit[] {
  const own = { ...lists, ...(lengths && { lengths: lengthsAfter(roster, participant, lengths) }) };
  return Object.keys(own).length > 0 ? [{ kind: 'child-plan', participant, own }] : [];
}

/** A move to where the plan offers has the offer's reason. `seen` is where the adult saw the child stand. */
export function moveFrom(seen: Standing | undefined, participant: string, to: string, note = ''): RosterEdit {
  const offer = seen?.state === 'playing' ? seen.offer : undefined;
  return moveEdit(participant, to, offer?.to === to ? offer.reason : 'adult', note);
}

/** Throws if someone else has moved the child meanwhile, as a second move would begin the phase afresh. */
export function takeUpOffer(roster: Roster, participant: string, seen: Standing): RosterEdit[] {
  const latest = roster.children.get(participant)?.plan?.moves?.at(-1);
  if (seen.state !== 'playing' || !seen.offer || latest?.id !== seen.move)
    throw new Error(`${participant} has been moved already.`);
  return [moveFrom(seen, participant, seen.offer.to)];
}
