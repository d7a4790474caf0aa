/** Commas and semicolons of every script, and the bar. */
const SEPARATOR = ',;|，；、､﹐﹑،؛፣፤၊՝';
const ITEM = new RegExp(`\\s*(?:["“„«「]([^"“”»」]+)["”“»」]\\s*(?=[${SEPARATOR}]|$)|([^${SEPARATOR}]+))`, 'gu');
const HAS_SEPARATOR = new RegExp(`[${SEPARATOR}]`, 'u');

/** With none of those, a list may have an item a line, or slashes between single words. */
function withCommas(text: string): string {
  if (HAS_SEPARATOR.test(text)) return text;
  return /^[\p{L}\p{M}]+(\s*[/／]\s*[\p{L}\p{M}]+)+$/u.test(text)
    ? text.replace(/[/／]/g, ',')
    : text.replaceAll('\n', ',');
}

/** The items of a list typed in a cell. Quotation marks keep one that has a comma whole. */
export function listIn(text: string): string[] {
  return [...withCommas(text.trim()).matchAll(ITEM)]
    .map(([, quoted, bare]) =>
      (quoted ?? bare ?? '')
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/[.。।۔]$/, ''),
    )
    .filter(Boolean);
}
