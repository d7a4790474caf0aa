/** A line of a file, or a cell of a sheet. */
export interface Place {
  file: string;
  line?: number;
  sheet?: string;
  cell?: string;
}

/** An error stops play; a warning does not. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: string;
}

export function describePlace({ file, line, sheet, cell }: Place): string {
  const parts = [file, sheet && `sheet ${sheet}`, cell && `cell ${cell}`, line && `line ${line}`];
  return parts.filter(Boolean).join(', ');
}

export function describeProblem(problem: Problem): string {
  return `${describePlace(problem)}: ${problem.message}`;
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** Collects problems, each once. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  get all(): Problem[] {
    return [...this.#found.values()];
  }

  error(place: Place, message: string): void {
    this.#add({ ...place, severity: 'error', message });
  }

  warn(place: Place, message: string): void {
    this.#add({ ...place, severity: 'warning', message });
  }

  /** Adds another run's problems, each with a suffix that says which run it came from. */
  addAll(others: Problems, suffix: string): void {
    for (const problem of others.all) this.#add({ ...problem, message: problem.message + suffix });
  }

  #add(problem: Problem): void {
    // JSON errors quote the file, line breaks and all.
    const onOneLine = { ...problem, message: problem.message.replace(/\s*\n\s*/g, ' ') };
    this.#found.set(describeProblem(onOneLine), onOneLine);
  }
}
