/** Flite times a sentence's phones, but not its words. Those are found by matching each word's phones, said alone. */

const PAUSE = 'pau';

export interface Phone {
  name: string;
  startMs: number;
  endMs: number;
}

/** Reads what `-psdur` prints, such as `pau:0.164 hh:0.255`, and leaves out the pauses. */
export function timedPhones(printed: string): Phone[] {
  const ends = [...printed.matchAll(/(\w+):([\d.]+)/g)].map(([, name = '', seconds]) => ({
    name,
    endMs: Math.round(Number(seconds) * 1000),
  }));
  const phones = ends.map((phone, index) => ({ ...phone, startMs: ends[index - 1]?.endMs ?? 0 }));
  return phones.filter(({ name }) => name !== PAUSE);
}

/** Reads what `-ps` prints: a line for each utterance. */
export function phonesByLine(printed: string): string[][] {
  const lines = printed.trim().split('\n');
  return lines.map((line) => line.split(' ').filter((name) => name !== '' && name !== PAUSE));
}

/** The fewest changes that turn each beginning of one list into each beginning of the other. */
function editCosts(first: readonly string[], second: readonly string[]): (row: number, column: number) => number {
  const width = second.length + 1;
  const costs = new Uint16Array((first.length + 1) * width);
  const at = (row: number, column: number): number => costs[row * width + column] ?? 0;
  for (let row = 0; row <= first.length; row += 1) {
    for (let column = 0; column < width; column += 1) {
      const swap = Number(first[row - 1] !== second[column - 1]);
      costs[row * width + column] =
        row === 0 || column === 0
          ? row + column
          : Math.min(at(row - 1, column - 1) + swap, at(row - 1, column) + 1, at(row, column - 1) + 1);
    }
  }
  return at;
}

/**
 * When each word starts and ends, or undefined for one that was not said. A word may sound otherwise among its
 * neighbours, as "the" and "Dr." do, so the match is the nearest and need not be exact.
 */
export function alignWords(
  words: readonly (readonly string[])[],
  phones: readonly Phone[],
): ([startMs: number, endMs: number] | undefined)[] {
  const expected = words.flat();
  const owners = words.flatMap((names, word) => names.map(() => word));
  const heard = phones.map(({ name }) => name);
  const cost = editCosts(expected, heard);
  const times: ReturnType<typeof alignWords> = words.map(() => undefined);
  for (let [row, column] = [expected.length, heard.length]; column > 0 && expected.length > 0; ) {
    const swap = Number(expected[row - 1] !== heard[column - 1]);
    const isPair = row > 0 && cost(row, column) === cost(row - 1, column - 1) + swap;
    if (!isPair && row > 0 && cost(row, column) === cost(row - 1, column) + 1) {
      row -= 1;
      continue;
    }
    const word = owners[Math.max(0, row - 1)] as number;
    const { startMs, endMs } = phones[column - 1] as Phone;
    times[word] = [startMs, times[word]?.[1] ?? endMs];
    column -= 1;
    if (isPair) row -= 1;
  }
  return times;
}
