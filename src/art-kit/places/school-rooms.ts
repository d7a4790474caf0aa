import { blue, coral, cream, leaf, paper, plum, rose, shade, sky, slate, sun, teal, tint, wood } from '../palette.ts';
import { windowWith } from '../props/weather.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import { type Places, room } from './backdrops.ts';
import { bookcase, bunting, houseplant, shelf } from './furnishings.ts';

const PASTELS = [coral, sun, teal, plum, blue, leaf].map((color) => tint(color, 0.4));

const chalkboard =
  box(-130, -80, 260, 160, 12, tint(wood, 0.3)) +
  box(-120, -70, 240, 140, 6, tint(teal, 0.35)) +
  ring(-70, -10, 24, cream, 4) +
  line('M-26 14L0-34L26 14ZM48-32H94V14H48Z', cream, 4) +
  line('M-136 80H136', tint(wood, 0.15), 9);

/** Children's drawings of a house and of a flower. */
const pinboard =
  box(-90, -58, 180, 116, 10, tint(wood, 0.4)) +
  at(-42, 0, box(-32, -40, 64, 80, 4, cream) + box(-16, -2, 32, 28, 2, sky) + path('M-24 0L0-26L24 0Z', rose), {
    rotate: -5,
  }) +
  at(
    42,
    0,
    box(-32, -40, 64, 80, 4, cream) + line('M0 28V0', leaf, 4) + circle(0, -8, 16, rose) + circle(0, -8, 6, sun),
    { rotate: 6 },
  );

const fairyLights =
  line('M0 130Q150 210 300 140Q450 210 600 130', tint(plum, 0.4), 3) +
  each([158, 175, 168, 169, 175, 158], (y, i) => circle(60 + i * 90 + (i > 2 ? 30 : 0), y + 4, 10, tint(sun, 0.35)));

const bookRow = each([54, 46, 58, 50, 44, 56, 48, 58, 52], (height, i) =>
  box(i * 21 - 93, -height, 18, height, 3, PASTELS[i % PASTELS.length] ?? cream),
);

const tallBookcase =
  box(-110, -350, 220, 350, 12, tint(wood, 0.45)) +
  each(
    [-266, -182, -98, -14],
    (y, i) => box(-98, y - 72, 196, 72, 6, tint(wood, 0.28)) + at(0, y, bookRow, { flip: i % 2 === 1 }),
  );

const splats = each(PASTELS, (color, i) =>
  at(
    50 + i * 100,
    60 + (i % 2) * 34,
    circle(0, 0, 20, color) + circle(20, 12, 9, color) + circle(-16, 18, 7, color) + circle(28, -18, 5, color),
    { rotate: i * 70 },
  ),
);

const locker = (color: string): string =>
  box(-38, -270, 76, 270, 8, color) + line('M-18-240H18M-18-226H18M22-150V-124', shade(color, 0.14), 5);

const hangingCoat = (color: string): string =>
  edged('M-14 12H14Q36 20 42 92H28L26 118H-26L-28 92H-42Q-36 20-14 12Z', color, color, 6) +
  ellipse(0, 16, 18, 13, shade(color, 0.1)) +
  line('M0 30V118M-27 90L-22 50M27 90L22 50', shade(color, 0.12), 3);

const tiledFloor =
  box(0, 442, 600, 158, 0, paper) +
  each([0, 1, 2], (row) =>
    each([0, 150, 300, 450], (x) => box(x + (row % 2) * 75, 442 + row * 53, 75, 53, 0, tint(teal, 0.68))),
  );

const servingHatch =
  box(-120, -80, 240, 150, 12, cream) +
  box(-108, -68, 216, 130, 6, tint(slate, 0.65)) +
  box(-84, 14, 70, 48, 10, tint(slate, 0.25)) +
  line('M-92 14H-6M-49 4V12', tint(slate, 0.1), 7) +
  each([36, 62, 49], (x, i) => circle(x, i === 2 ? 18 : 34, 14, tint(i === 1 ? leaf : coral, 0.3))) +
  path('M12 36H88Q82 62 50 62T12 36Z', tint(blue, 0.4)) +
  line('M-130 68H130', tint(wood, 0.25), 12);

const drape = tint(coral, 0.3);

const stageCurtains =
  at(
    300,
    0,
    pair(
      path('M210 0H300V450H246Q250 340 276 300Q214 200 210 0Z', drape) +
        line('M250 40Q256 200 286 290', shade(drape, 0.1), 5),
    ),
  ) + each([50, 150, 250, 350, 450, 550], (x) => ellipse(x, 8, 58, 46, shade(drape, 0.06)));

const castle =
  each(
    [-110, 60],
    (x) => box(x, -210, 50, 210, 0, tint(slate, 0.55)) + path(`M${x - 10}-208l35-62l35 62Z`, tint(rose, 0.2)),
  ) +
  path('M-62 0V-160h24v18h26v-18h24v18h26v-18h24V0Z', tint(slate, 0.68)) +
  path('M-28 0V-56a28 28 0 0 1 56 0V0Z', tint(wood, 0.4));

export const SCHOOL_ROOMS: Places = {
  chalkboardClassroom: () => room(tint(sky, 0.55)) + at(130, 200, chalkboard) + at(560, 450, bookcase),
  busyClassroom: () => room(tint(rose, 0.62), sun) + bunting + at(300, 180, pinboard) + at(540, 450, bookcase),
  quietCorner: () => room(tint(plum, 0.72), blue) + fairyLights + at(520, 456, houseplant, { scale: 1.3 }),
  schoolLibrary: () => room(tint(leaf, 0.72), plum) + at(70, 446, tallBookcase) + at(530, 446, tallBookcase),
  artRoom: () => room(tint(teal, 0.78)) + splats + at(20, 450, bookcase),
  schoolCorridor: () =>
    room(tint(sun, 0.7)) +
    tiledFloor +
    each([blue, teal, blue, teal], (color, i) => at(30 + i * 82, 442, locker(tint(color, 0.55)))),
  morningClassroom: () => room(tint(leaf, 0.7), coral) + at(440, 190, chalkboard) + at(120, 146, shelf),
  coatRoom: () =>
    room(tint(sun, 0.62)) +
    line('M10 190H350', tint(wood, 0.3), 20) +
    at(50, 190, hangingCoat(tint(plum, 0.5))) +
    each([50, 120, 190, 260, 330], (x) => circle(x, 192, 8, wood)),
  lunchHall: () =>
    room(tint(coral, 0.75)) +
    tiledFloor +
    at(130, 170, servingHatch) +
    at(490, 160, windowWith('sun', teal), { scale: 0.7 }),
  schoolStage: () => room(tint(plum, 0.6)) + at(380, 430, castle) + stageCurtains,
  backstage: () =>
    room(tint(rose, 0.7)) +
    line('M540 0V300M566 0V250', tint(wood, 0.3), 6) +
    box(522, 296, 36, 52, 14, tint(wood, 0.35)) +
    at(430, 430, castle, { scale: 0.7 }),
  plantCorner: () => room(tint(sky, 0.6)) + at(108, 96, windowWith('sun', leaf), { scale: 0.75 }),
};
