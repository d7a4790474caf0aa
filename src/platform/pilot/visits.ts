/** When simulated children come. The dates are fixed and past, so that one seed always gives the same tables. */

/** A Monday, by this computer's calendar. */
export const firstDay = (): number => new Date(2025, 0, 6).getTime();

const VISITING_DAYS = [1, 3, 5];
const ABSENCE = 0.1;
const [FIRST_HOUR, SLOTS, SLOT_MINUTES, LATEST_BY_MINUTES] = [9, 14, 30, 10];

/**
 * The first Monday, Wednesday or Friday on which a child is not absent, from the day of `earliest` on.
 * `place` gives them a usual time of day.
 */
export function nextVisit(earliest: number, place: number, random: () => number): number {
  const day = new Date(earliest);
  while (!VISITING_DAYS.includes(day.getDay()) || random() < ABSENCE) day.setDate(day.getDate() + 1);
  const minutes = ((place - 1) % SLOTS) * SLOT_MINUTES + random() * LATEST_BY_MINUTES;
  return day.setHours(FIRST_HOUR, 0, Math.round(minutes * 60), 0);
}

export function dayAfter(time: number): number {
  const day = new Date(time);
  return day.setDate(day.getDate() + 1);
}
