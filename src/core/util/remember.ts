const MOST_REMEMBERED = 256;
const LONGEST_KEY = 500;

/** Keeps the latest results of a pure function of a short text. They are shared, so nobody may change one. */
export function remembering<Result>(work: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    if (key.length > LONGEST_KEY) return work(key);
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as Result;
    const result = work(key);
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, result);
    return result;
  };
}
