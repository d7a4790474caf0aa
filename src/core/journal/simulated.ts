import type { Identity } from './records.ts';

/**
 * The mark on what a pilot makes. It is in the study's id and in every record's `device`, so it goes wherever they are
 * copied. Real ids and devices are hexadecimal, and so never look like these.
 */

export const SIMULATED_DEVICE = 'simulated';
export const SIMULATED_STUDY_PREFIX = 'simulated_';

type FromDevice = Pick<Identity, 'device'>;

export const isSimulated = ({ device }: FromDevice): boolean => device === SIMULATED_DEVICE;

export const isSimulatedStudy = (id: string): boolean => id.startsWith(SIMULATED_STUDY_PREFIX);

/** A pilot's downloads lie among the real study's, so their names set them apart. */
export const downloadName = (name: string, isPilot = false): string => (isPilot ? `simulated-${name}` : name);

/** Why these records or runs cannot join a study, if they cannot. */
export function mixingProblem(studyId: string, records: readonly FromDevice[]): string | undefined {
  const isPilot = isSimulatedStudy(studyId);
  if (records.every((record) => isSimulated(record) === isPilot)) return undefined;
  return isPilot
    ? 'This study is a simulated pilot, so it takes no real records.'
    : 'Those records are of simulated children, so a real study does not take them.';
}

export function requireUnmixed(studyId: string, records: readonly FromDevice[]): void {
  const problem = mixingProblem(studyId, records);
  if (problem) throw new Error(problem);
}
