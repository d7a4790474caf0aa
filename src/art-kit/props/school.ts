import { blue, coral, cream, leaf, shade, slate, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';
import { SCHOOL_CRAFT_PROPS } from './school-crafts.ts';
import { SCHOOL_DAY_PROPS } from './school-day.ts';
import { SCHOOL_LESSON_PROPS } from './school-lessons.ts';
import { SCHOOL_PROJECT_PROPS } from './school-projects.ts';

/** Centred on the middle of its base. */
const rainbow = each([coral, sun, leaf, blue], (color, i) => {
  const r = 72 - i * 15;
  return line(`M${-r} 0A${r} ${r * 1.2} 0 0 1 ${r} 0`, color, 14);
});

const easel = (painting: string): string =>
  line('M0-360V-30', shade(wood), 11) +
  pair(line('M30-350L78 0', wood, 12)) +
  box(-100, -336, 200, 182, 10, tint(wood, 0.5)) +
  box(-94, -330, 188, 172, 7, white) +
  at(0, -194, painting) +
  line('M-104-152H104', shade(wood, 0.1), 14);

/** Held at the origin, bristles up. */
const brush = (paint: string): string =>
  line('M0 26V-40', wood, 8) + box(-6, -52, 12, 16, 2, slate) + path('M-7-51Q-15-68 1-86Q14-66 7-51Z', paint);

const paintPots = each([coral, sun, blue], (color, i) =>
  at(i * 40 - 40, i % 2 ? 8 : 0, box(-16, -34, 32, 34, 8, color) + line('M-15-33H15', tint(color, 0.5), 7)),
);

/** The same bag, put down. */
const backpackOnFloor =
  ring(0, -94, 15, shade(coral), 6) +
  path('M-42-8V-56A42 38 0 0 1 42-56V-8Q42 0 32 0H-32Q-42 0-42-8Z', coral) +
  box(-28, -44, 56, 36, 10, shade(coral)) +
  line('M-18-33H18M-28-62Q0-86 28-62', sun, 4);

const schoolDoor =
  path('M-104 0V-270A104 104 0 0 1 104-270V0Z', cream) +
  path('M-90 0V-268A90 90 0 0 1 90-268V0Z', teal) +
  path('M-62-250V-268A62 62 0 0 1 62-268V-250Z', tint(blue, 0.6)) +
  line('M0-330V-2', shade(teal), 5) +
  pair(box(20, -110, 50, 84, 10, shade(teal, 0.1)) + circle(16, -150, 7, sun)) +
  box(-120, -4, 240, 18, 8, tint(slate, 0.4)) +
  at(0, -418, circle(0, 0, 32, white) + ring(0, 0, 32, coral, 7) + line('M0-19V0H-15', slate, 5));

export const SCHOOL_PROPS: Props = {
  ...SCHOOL_LESSON_PROPS,
  ...SCHOOL_CRAFT_PROPS,
  ...SCHOOL_DAY_PROPS,
  ...SCHOOL_PROJECT_PROPS,
  easel: {
    size: [220, 366],
    states: ['blank', 'rainbow'],
    draw: ({ state }) => easel(state === 'rainbow' ? rainbow : ''),
  },
  brush: { size: [24, 116], color: coral, grip: [0, -28], draw: ({ color }) => at(0, -30, brush(color)) },
  paintPots: { size: [116, 46], draw: () => at(0, -8, paintPots) },
  backpack: { size: [84, 112], grip: [0, -106], draw: () => backpackOnFloor },
  schoolDoor: { size: [240, 454], draw: () => schoolDoor },
};
