// Writes the stage pictures into public/. Run with `npx tsx art/stage/build.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { activityTiles } from './activity-tiles.ts';
import { book } from './book/pages.ts';
import { buttons } from './buttons.ts';
import { goodbye } from './goodbye.ts';
import { guides } from './guides.ts';
import { roundedIcon } from './icons.ts';
import { landscapes } from './meadow.ts';
import { playground } from './playground.ts';
import { scales } from './scales.ts';
import { sidekick } from './sidekick.ts';
import { toSvg } from './svg.ts';
import { toys } from './toys.ts';
import { ui } from './ui.ts';
import { yesAndNo } from './yes-no.ts';

const PUBLIC = join(import.meta.dirname, '../../public');

for (const picture of [
  ...ui,
  ...landscapes,
  ...guides,
  ...sidekick,
  ...toys,
  ...buttons,
  ...yesAndNo,
  ...scales,
  ...book,
  ...activityTiles,
  playground,
  goodbye,
  roundedIcon,
]) {
  const file = join(PUBLIC, picture.file);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, toSvg(picture));
}
