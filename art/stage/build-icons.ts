// Writes the PNG app icons. Run with `npx tsx art/stage/build-icons.ts`; needs rsvg-convert (librsvg).
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { maskableIcon, roundedIcon, squareIcon } from './icons.ts';
import { type Picture, toSvg } from './svg.ts';

const ICONS: [name: string, size: number, picture: Picture][] = [
  ['icon-192.png', 192, roundedIcon],
  ['icon-512.png', 512, roundedIcon],
  ['icon-maskable-512.png', 512, maskableIcon],
  ['apple-touch-icon.png', 180, squareIcon],
];

for (const [name, size, picture] of ICONS) {
  const file = join(import.meta.dirname, '../../public/icons', name);
  execFileSync('rsvg-convert', ['--width', String(size), '--output', file], {
    input: toSvg(picture),
  });
}
