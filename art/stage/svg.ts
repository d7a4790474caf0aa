/** A standalone SVG file. `file` is relative to public/. */
export interface Picture {
  file: string;
  title: string;
  width: number;
  height: number;
  shapes: string[];
}

export type Point = readonly [x: number, y: number];

export const STAGE = { width: 1337, height: 752 } as const;

const round = (value: number): number => Math.round(value * 100) / 100;

function element(name: string, attributes: Record<string, string | number>): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => `${key}="${typeof value === 'number' ? round(value) : value}"`,
  );
  return `<${name} ${pairs.join(' ')}/>`;
}

const indent = (shapes: string[]): string => shapes.join('\n').replace(/^/gm, '  ');

export const path = (d: string, fill: string): string => element('path', { d, fill });

export const line = (d: string, stroke: string, width: number): string =>
  element('path', {
    d,
    fill: 'none',
    stroke,
    'stroke-width': width,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });

/** A filled shape whose corners are rounded off by a stroke of its own colour. */
export const soft = (d: string, fill: string, width: number): string =>
  element('path', {
    d,
    fill,
    stroke: fill,
    'stroke-width': width,
    'stroke-linejoin': 'round',
  });

export const circle = (cx: number, cy: number, r: number, fill: string): string =>
  element('circle', { cx, cy, r, fill });

export const ellipse = (cx: number, cy: number, rx: number, ry: number, fill: string): string =>
  element('ellipse', { cx, cy, rx, ry, fill });

export const rect = (x: number, y: number, width: number, height: number, rx: number, fill: string): string =>
  element('rect', { x, y, width, height, rx, fill });

const group = (attribute: string, shapes: string[]): string => `<g ${attribute}>\n${indent(shapes)}\n</g>`;

export const fade = (opacity: number, ...shapes: string[]): string => group(`opacity="${round(opacity)}"`, shapes);

export const turn = (degrees: number, [x, y]: Point, ...shapes: string[]): string =>
  degrees === 0 ? shapes.join('\n') : group(`transform="rotate(${round(degrees)} ${x} ${y})"`, shapes);

/** Moves and scales shapes. A negative scale mirrors them left to right. */
export const place = (x: number, y: number, scale: number, ...shapes: string[]): string =>
  group(`transform="translate(${round(x)} ${round(y)}) scale(${round(scale)} ${round(Math.abs(scale))})"`, shapes);

/** `id` must be unique within the picture. */
export const clip = (id: string, outline: string, ...shapes: string[]): string =>
  `<clipPath id="${id}">${outline}</clipPath>\n${group(`clip-path="url(#${id})"`, shapes)}`;

export const times = (count: number, draw: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => draw(index));

export function toSvg({ title, width, height, shapes }: Picture): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const body = indent([`<title>${title}</title>`, ...shapes]);
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${body}\n</svg>\n`;
}
