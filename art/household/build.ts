// Draws the household example's pictures. Run: npx tsx art/household/build.ts
import { mkdirSync, writeFileSync } from 'node:fs';
import { leaf, shade, sun, white } from '../../src/art-kit/palette.ts';
import { at, box, circle, svgFile } from '../../src/art-kit/svg.ts';
import { dog } from './dog.ts';
import { FAMILY, familyMember, STATES } from './family.ts';
import { HEIGHT, house, liftCar, WIDTH } from './house.ts';
import { ROBOT } from './robot.ts';
import { THINGS } from './things.ts';

const FIGURE_SCALE = 0.37;
const folder = new URL('../../examples/household/content/graphics/household/', import.meta.url);

function save(name: string, width: number, height: number, content: string): void {
  const target = new URL(`${name}.svg`, folder);
  mkdirSync(new URL('.', target), { recursive: true });
  writeFileSync(target, svgFile(width, box(0, 0, width, height, 0, '#000'), content, height));
}

/** The stage places a picture by its centre, so each is centred on the point where it stands. */
const saveCentred = (name: string, width: number, height: number, content: string, scale = 1): void =>
  save(name, width, height, at(width / 2, height / 2, content, { scale }));

save('house', WIDTH, HEIGHT, house);
saveCentred('button', 96, 96, circle(0, 3, 43, shade(leaf, 0.1)) + circle(0, 0, 43, sun) + circle(0, 0, 38, white));
saveCentred('lift', 110, 340, liftCar);
saveCentred('wish', 90, 90, circle(0, 0, 27, white) + circle(-26, 22, 6, white) + circle(-36, 31, 3.5, white));
for (const [name, part] of Object.entries(ROBOT)) saveCentred(`robot/${name}`, 110, 300, part);
for (const [name, thing] of Object.entries(THINGS)) saveCentred(`things/${name}`, 56, 80, thing, 0.5);
for (const state of STATES) {
  saveCentred(`personas/dog-${state}`, 120, 160, dog(state), FIGURE_SCALE);
  for (const [name, member] of Object.entries(FAMILY))
    saveCentred(`personas/${name}-${state}`, 180, 380, familyMember(member, state), FIGURE_SCALE);
}
