const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in runs of ten, from zero. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first -= 1;
  return (code - first) % 10;
}

/** `٣`, `३` and `３` are all `3`. So is `三`, where it is the whole text. */
export function plainDigits(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const chinese = text.length === 1 ? '〇一二三四五六七八九十'.indexOf(text) : -1;
  return chinese >= 0 ? String(chinese) : text.replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)));
}
