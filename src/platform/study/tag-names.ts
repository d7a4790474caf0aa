import { tagKey } from './tags.ts';

/** A condition or phase can be renamed. Records and scripts keep its former names, and these join them up. */

export interface Renamings {
  /** Each former name of a condition or phase, with its name today. */
  formerNames?: [former: string, current: string][];
}

export function currentName({ formerNames = [] }: Renamings, name: string): string {
  return formerNames.find(([former]) => tagKey(former) === tagKey(name))?.[1] ?? name;
}

/** Every name that these conditions and phases have had, so that a script line may use any of them. */
export function everyNameOf(renamings: Renamings, names: readonly string[]): string[] {
  const current = names.map((name) => currentName(renamings, name));
  const former = (renamings.formerNames ?? []).filter(([, now]) => current.includes(now)).map(([name]) => name);
  return [...new Set([...current, ...former])];
}

/** A session's facts, with its condition and phase under today's names. */
export function withCurrentNames<Facts extends { condition?: string; phase?: string }>(
  renamings: Renamings,
  facts: Facts,
): Facts {
  const { condition, phase } = facts;
  return {
    ...facts,
    ...(condition && { condition: currentName(renamings, condition) }),
    ...(phase && { phase: currentName(renamings, phase) }),
  };
}
