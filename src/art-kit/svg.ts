// Pictures are plain strings of SVG, so that parts compose by concatenation.

export type Point = readonly [x: number, y: number];

export interface Placement {
  scale?: number;
  /** Degrees, clockwise. */
  rotate?: number;
  flip?: boolean;
}

export const path = (d: string, fill: string): string => `<path d="${d}" fill="${fill}"/>`;

/** A round-ended stroke; the caps and joins are inherited from the document. */
export const line = (d: string, color: string, width: number): string =>
  `<path d="${d}" stroke="${color}" stroke-width="${width}"/>`;

/** A stroke with square-cut ends, for cuffs and hems. */
export const band = (d: string, color: string, width: number): string =>
  `<path d="${d}" stroke="${color}" stroke-width="${width}" stroke-linecap="butt"/>`;

/** A filled shape with a stroke, which also softens its corners. */
export const edged = (d: string, fill: string, edge: string, width: number): string =>
  `<path d="${d}" fill="${fill}" stroke="${edge}" stroke-width="${width}"/>`;

export const circle = (x: number, y: number, r: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${r}" fill="${fill}"/>`;

export const ring = (x: number, y: number, r: number, color: string, width: number): string =>
  `<circle cx="${x}" cy="${y}" r="${r}" stroke="${color}" stroke-width="${width}"/>`;

export const ellipse = (x: number, y: number, rx: number, ry: number, fill: string): string =>
  `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${fill}"/>`;

export const box = (x: number, y: number, w: number, h: number, r: number, fill: string): string =>
  `<rect x="${x}" y="${y}" width="${w}" height="${h}" rx="${r}" fill="${fill}"/>`;

export const faint = (opacity: number, content: string): string => `<g opacity="${opacity}">${content}</g>`;

export function at(x: number, y: number, content: string, placement: Placement = {}): string {
  const { rotate = 0, flip = false } = placement;
  const scale = Number((placement.scale ?? 1).toFixed(3));
  const steps = [
    x || y ? `translate(${x} ${y})` : '',
    rotate ? `rotate(${rotate})` : '',
    flip || scale !== 1 ? `scale(${flip ? -scale : scale} ${scale})` : '',
  ].join('');
  return steps && content ? `<g transform="${steps}">${content}</g>` : content;
}

export const mirror = (content: string): string => at(0, 0, content, { flip: true });

/** The content and its reflection in x = 0. */
export const pair = (content: string): string => content + mirror(content);

export const each = <T>(items: readonly T[], draw: (item: T, index: number) => string): string =>
  items.map(draw).join('');

export const dots = (r: number, fill: string, centres: readonly Point[]): string =>
  each(centres, ([x, y]) => circle(x, y, r, fill));

export const between = (a: Point, b: Point, t: number): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** Turns a point about the origin, in degrees clockwise. */
export function turned([x, y]: Point, degrees: number): Point {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** Degrees clockwise from straight up. */
export const heading = (a: Point, b: Point): number => (Math.atan2(b[0] - a[0], a[1] - b[1]) * 180) / Math.PI;

/** The outline of a limb, with a radius at each end. An `endBulge` below 1 flattens the far end into a hem. */
export function taper(a: Point, b: Point, from: number, to: number, endBulge = 1): string {
  const angle = heading(a, b);
  const beside = (centre: Point, offset: number): Point => {
    const [x, y] = turned([offset, 0], angle);
    return [centre[0] + x, centre[1] + y];
  };
  const start = `M${beside(a, from)}A${from} ${from} 0 0 1 ${beside(a, -from)}`;
  return `${start}L${beside(b, -to)}A${to} ${to * endBulge} ${angle} 0 1 ${beside(b, to)}Z`;
}

/** An SVG file, square unless it is given a height, whose content is cut to the `outline` shape. */
export function svgFile(size: number, outline: string, content: string, height = size): string {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${height}" viewBox="0 0 ${size} ${height}">` +
    `<clipPath id="edge">${outline}</clipPath>` +
    `<g clip-path="url(#edge)" fill="none" stroke-linecap="round" stroke-linejoin="round">${content}</g></svg>\n`;
  // Computed coordinates have long tails; written ones, such as a scale of 1.15, stay exact.
  return svg.replace(/\d+\.\d{4,}(e-\d+)?/g, (digits) => String(Number(Number(digits).toFixed(1))));
}
