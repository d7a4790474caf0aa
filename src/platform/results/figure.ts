import * as Plot from '@observablehq/plot';

/** A plot as a file that stands alone: black on white, in a font that any computer has, and with no style sheet. */
export interface Figure {
  svg: string;
  width: number;
  height: number;
  /** What it shows, for someone who cannot see it. */
  description: string;
}

export const FONT_SIZE = 12;
export const SIMULATED = 'Simulated data: no real child took part';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const NOT_IN_XML = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export type FigureOptions = Plot.PlotOptions & Pick<Figure, 'width' | 'height' | 'description'>;

function setAttributes(element: Element, attributes: Record<string, string | number>): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** `page` is the browser's document, or linkedom's in Node. A title, caption or legend must be drawn as marks. */
export function figureOf(page: Document, { description, ...options }: FigureOptions): Figure {
  const { width, height } = options;
  const svg = Plot.plot({ ...options, document: page });
  svg.querySelector('style')?.remove();
  svg.removeAttribute('class');
  const font = { 'font-family': 'Arial, Helvetica, sans-serif', 'font-size': FONT_SIZE };
  setAttributes(svg, { xmlns: SVG_NAMESPACE, role: 'img', color: 'black', fill: 'black', ...font });
  const title = page.createElementNS(SVG_NAMESPACE, 'title');
  title.textContent = description;
  svg.prepend(title, setAttributes(page.createElementNS(SVG_NAMESPACE, 'rect'), { width, height, fill: 'white' }));
  // It is written as HTML, which has an entity and allows characters that XML does not.
  return { svg: svg.outerHTML.replaceAll('&nbsp;', '&#160;').replace(NOT_IN_XML, ' '), width, height, description };
}
