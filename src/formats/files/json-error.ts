/** A fault in JSON that someone wrote. `cause` is a clause, with no capital and no full stop. */
export class JsonError extends Error {
  readonly line: number;

  constructor(line: number, cause: string) {
    super(`line ${line} is not valid JSON: ${cause}`, { cause });
    this.line = line;
  }
}
