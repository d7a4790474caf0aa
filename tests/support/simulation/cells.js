/** Clocks are read in whole milliseconds, in several processes. */
const SLACK_MS = 25;

const rule = (wanted, accepts) => ({ wanted, accepts });

export function between(least, most, slack = SLACK_MS) {
  const accepts = (cell) => cell !== '' && Number(cell) >= least - slack && Number(cell) <= most + slack;
  return rule(`from ${least} to ${most}`, accepts);
}

export function during([earliest, latest]) {
  const wanted = [earliest, latest].map((time) => new Date(time).toISOString()).join(' to ');
  return rule(wanted, (cell) => cell.endsWith('Z') && between(earliest, latest).accepts(Date.parse(cell)));
}

export const share = (part, whole) => (whole === 0 ? '' : between(part / whole, part / whole, 0.0005));

export const secondsFromStartToEnd = rule('ended less started', (cell, { started, ended }) => {
  const seconds = (Date.parse(ended) - Date.parse(started)) / 1000;
  return between(seconds, seconds, 0.051).accepts(cell);
});

/** The bounds of the two latencies overlap, and would not show that one stood in the other's column. */
export function lessThan(column, { wanted, accepts }) {
  return rule(`${wanted}, and below ${column}`, (cell, row) => accepts(cell) && Number(cell) < Number(row[column]));
}

/** For ids that the product makes up: each thing must keep one, and share it with no other. */
export function idsOfThings() {
  const owners = new Map();
  return (thing) =>
    rule(`the id of ${thing} alone`, (cell) => {
      if (![...owners.values()].includes(thing) && !owners.has(cell)) owners.set(cell, thing);
      return cell !== '' && owners.get(cell) === thing;
    });
}

/** Every way in which a table differs from the rows wanted. A column must be wanted, or be named as `unknown`. */
export function differences(rows, wantedRows, { key, unknown = [] }) {
  const keyOf = (row) => key.map((column) => row[column]).join(' ');
  const left = [...rows];
  const faults = wantedRows.flatMap((wanted) => {
    const index = left.findIndex((row) => keyOf(row) === keyOf(wanted));
    if (index < 0) return `${keyOf(wanted)}: no row`;
    const [row] = left.splice(index, 1);
    return [...new Set([...Object.keys(row), ...Object.keys(wanted)])].flatMap((column) => {
      if (unknown.includes(column)) return [];
      if (!(column in wanted)) return `${column} is neither compared nor listed as unknown`;
      if (!(column in row)) return `${column} is missing`;
      const [cell, value] = [row[column], wanted[column]];
      const isRight = value.accepts ? value.accepts(cell, row) : cell === String(value);
      return isRight ? [] : `${keyOf(wanted)}: ${column} is "${cell}", not "${value.wanted ?? value}"`;
    });
  });
  return [...new Set(faults), ...left.map((row) => `${keyOf(row)}: a row for something that did not happen`)];
}
