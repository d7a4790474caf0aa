import { toucan, toucanParts } from './characters/toucan.ts';
import type { Picture } from './svg.ts';

const size = { width: 260, height: 260 };

export const sidekick: Picture[] = [
  {
    file: 'graphics/toucan.svg',
    title: 'Toucan',
    ...size,
    shapes: [toucan({ perched: true })],
  },
  ...Object.entries(toucanParts).map(([name, shapes]) => ({
    file: `graphics/toucan/${name}.svg`,
    title: `Toucan: ${name}`,
    ...size,
    shapes,
  })),
];
