import { describePlace, type Problem } from '../../../formats/problems.ts';

export function problemLines(problems: readonly Problem[]): string[] {
  return problems.map((problem) => `${describePlace(problem)}: ${problem.severity}: ${problem.message}`);
}
