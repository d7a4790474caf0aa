import { toucan } from './characters/toucan.ts';
import { color } from './palette.ts';
import { circle, clip, type Picture, place, rect } from './svg.ts';

function icon(cornerRadius: number, portrait: string): Picture {
  const tile = rect(0, 0, 512, 512, cornerRadius, '#F9C9A0');
  return {
    file: 'icons/icon.svg',
    title: 'Opal Tablet',
    width: 512,
    height: 512,
    shapes: [tile, clip('tile', tile, circle(256, 256, 216, color.cream), portrait)],
  };
}

const closeUp = place(-142, 30, 2.5, toucan());

export const roundedIcon: Picture = icon(112, closeUp);

/** iOS rounds the corners itself. */
export const squareIcon: Picture = icon(0, closeUp);

/** Launchers may crop to the central 80% circle, so the head and beak stay inside it. */
export const maskableIcon: Picture = icon(0, place(4, 42, 1.7, toucan({ perched: true })));
