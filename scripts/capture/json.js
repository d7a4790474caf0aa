const WIDTH = 120;

/** JSON with a line for each row or small object, so that a fixture is both short and readable. */
export function toJson(value, indent = '') {
  const flat = JSON.stringify(value);
  const isRow = value?.key !== undefined && value?.value !== undefined;
  if (typeof value !== 'object' || flat.length <= WIDTH || isRow) return indent ? flat : `${flat}\n`;
  const inner = `${indent} `;
  const isList = Array.isArray(value);
  const lines = Object.entries(JSON.parse(flat)).map(
    ([key, member]) => `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${toJson(member, inner)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}${indent ? '' : '\n'}`;
}
