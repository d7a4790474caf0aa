export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For `catch`: throws again, with `prefix` before the message. */
export function failWith(prefix: string): (error: unknown) => never {
  return (error) => {
    throw new Error(`${prefix} ${messageOf(error)}`);
  };
}

/** Someone else's value, short enough and on one line for a log. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value);
  return text.length > 80 ? `${text.slice(0, 77)}…` : text;
}
