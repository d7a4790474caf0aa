/**
 * Reads an SVG that is not valid XML with the browser's HTML parser, which needs no namespaces, and allows `&nbsp;` and
 * any letter case. The result must never be put in the page, where its scripts would run.
 */
export function parseLooseSvg(text: string): Element {
  const svg = new DOMParser().parseFromString(text, 'text/html').querySelector('body > svg');
  if (!svg || /<html[\s>]/i.test(text) || !/<\/svg\s*>/i.test(text)) throw new Error('it is not a well-formed SVG');
  // An editor's own elements and attributes draw nothing, and cannot be written back without their namespaces.
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    if (element.localName.includes(':')) element.remove();
    for (const { name, localName } of [...element.attributes])
      if (localName.includes(':') || name === 'xmlns') element.removeAttribute(name);
  }
  return svg;
}
