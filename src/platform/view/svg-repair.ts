/** For the SVGs that a browser would not draw whole. None is ever put in the page, where its scripts would run. */

const NAMESPACE = 'http://www.w3.org/2000/svg';
const PROBE_PIXELS = 1024;
const FARTHEST = 8192;

interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Reads one as part of a web page, which needs no namespaces, and allows `&nbsp;` and any letter case. */
export function parseLoosely(text: string): Element {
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

type Decode = (svg: Element) => Promise<CanvasImageSource>;

function withAttributes(element: Element, attributes: Record<string, string | number>): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** The part of `area` that has any ink, to within a thousandth of it. */
async function inkWithin(svg: Element, area: Bounds, decode: Decode): Promise<Bounds | undefined> {
  const probe = withAttributes(svg.ownerDocument.createElementNS(NAMESPACE, 'svg'), {
    width: PROBE_PIXELS,
    height: PROBE_PIXELS,
    viewBox: `${area.x} ${area.y} ${area.width} ${area.height}`,
    preserveAspectRatio: 'none',
  });
  const style = `${svg.getAttribute('style') ?? ''};overflow:visible`;
  probe.append(withAttributes(svg.cloneNode(true) as Element, { style, x: 0, y: 0 }));
  const canvas = Object.assign(document.createElement('canvas'), { width: PROBE_PIXELS, height: PROBE_PIXELS });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(await decode(probe), 0, 0);
  const pixels = context?.getImageData(0, 0, PROBE_PIXELS, PROBE_PIXELS).data ?? [];
  let [left, top, right, bottom] = [PROBE_PIXELS, PROBE_PIXELS, 0, 0];
  for (let index = 0; index * 4 < pixels.length; index += 1) {
    if (pixels[index * 4 + 3] === 0) continue;
    const x = index % PROBE_PIXELS;
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    bottom = Math.floor(index / PROBE_PIXELS) + 1;
    top = Math.min(top, bottom - 1);
  }
  if (right === 0) return undefined;
  const [across, down] = [area.width / PROBE_PIXELS, area.height / PROBE_PIXELS];
  const [x, y] = [area.x + left * across, area.y + top * down];
  return { x, y, width: (right - left) * across, height: (bottom - top) * down };
}

function around({ x, y, width, height }: Bounds, margin: number): Bounds {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** Resizes an SVG whose drawing reaches outside the size that was guessed for it. It is measured from afar, then close up. */
export async function fitToDrawing(svg: Element, decode: Decode): Promise<void> {
  const rough = await inkWithin(svg, around({ x: 0, y: 0, width: 0, height: 0 }, FARTHEST), decode);
  // From afar, a fine line may leave no trace.
  const ink = rough && (await inkWithin(svg, around(rough, Math.max(rough.width, rough.height) / 2), decode));
  if (!ink) return;
  const [x, y] = [Math.round(ink.x), Math.round(ink.y)];
  const [right, bottom] = [Math.round(ink.x + ink.width), Math.round(ink.y + ink.height)];
  const overflow = Math.max(
    -x,
    -y,
    right - Number(svg.getAttribute('width')),
    bottom - Number(svg.getAttribute('height')),
  );
  if (overflow <= 1) return;
  const [width, height] = [Math.max(1, right - x), Math.max(1, bottom - y)];
  withAttributes(svg, { width, height, viewBox: `${x} ${y} ${width} ${height}` });
}
