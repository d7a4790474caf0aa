import { color } from '../palette.ts';
import { leaf } from '../plants.ts';
import { circle, ellipse, line, type Point, path, turn } from '../svg.ts';

/** The app rotates the parts about these points, so each joint overlaps generously around them. */
const PIVOT = {
  jaw: [150, 92],
  head: [118, 112],
  wing: [112, 135],
  tail: [92, 185],
} as const satisfies Record<string, Point>;

const WING =
  'M112 122C129 123 134 145 125 166C118 184 100 202 83 208Q76 209 78 199Q66 204 68 191Q59 191 63 179C71 154 88 120 112 122Z';
const EYE_RING = circle(127, 73, 14, color.sky);

/** In drawing order, each on the same 260 by 260 canvas. */
export const toucanParts = {
  perch: [
    line('M190 219Q204 214 210 202', color.wood, 6),
    line('M38 222Q84 213 130 218T216 220', color.wood, 13),
    line('M44 225Q86 217 130 222T212 224', color.woodShade, 4),
    leaf(209, 204, 0.85, -62),
    leaf(218, 220, 0.9, -8),
    leaf(186, 225, 0.75, 48),
    leaf(38, 220, -0.8, -32),
  ],
  tail: [
    path(
      'M86 172L108 190C100 208 92 228 82 244Q73 252 69 241Q57 246 57 234Q46 233 51 222C60 206 74 186 86 172Z',
      color.ink,
    ),
    line('M82 206L64 230M89 211L75 237', color.inkLight, 3),
    path('M92 186L112 196Q108 212 98 214Q96 208 95 206Q88 209 85 205Z', color.coral),
  ],
  'wing-far': [
    path(
      'M114 124C134 126 142 150 136 170C132 184 124 196 115 200Q109 200 109 192Q100 196 99 185Q91 185 92 174C92 150 96 124 114 124Z',
      color.ink,
    ),
  ],
  body: [
    line('M112 198V213M135 196V213', color.skyShade, 7),
    path(
      'M116 84C140 84 150 120 164 152C164 186 144 206 116 206C90 206 73 190 73 162C73 138 82 122 84 104C86 92 100 84 116 84Z',
      color.ink,
    ),
    path('M112 108L150 112Q164 132 164 152C156 166 134 166 122 152Q110 136 112 108Z', color.coral),
    path('M110 96H146C156 108 162 126 163.7 143C156 159 134 158 122 144Q108 126 110 96Z', color.butter),
    line(
      'M106 220Q105 211 112 211Q119 211 118 220M112 212V222M129 221Q128 211 135 211Q142 211 141 222M135 212V223',
      color.skyShade,
      5,
    ),
  ],
  jaw: [
    path('M142 88C180 90 214 89 237 99C224 114 182 117 144 112Z', color.orangeShade),
    path('M212 92Q226 94 237.5 99Q229 109 208 112.3Q214 104 212 92Z', color.coralShade),
  ],
  head: [
    path('M104 46Q94 40 95 31Q105 32 111 41Q109 30 116 25Q123 33 121 44Z', color.ink),
    path('M118 40C144 40 158 58 158 82C158 106 142 126 116 126C94 126 78 108 78 82C78 58 94 40 118 40Z', color.ink),
    path(
      'M130 52Q144 51 152 58Q161 84 155 112Q152 130 134 134C116 128 104 108 104 82C104 64 114 53 130 52Z',
      color.butter,
    ),
    ellipse(127, 98, 9, 6.5, color.rose),
    path('M148 51Q182 41 214 56L214 95Q184 94 150 94Q154 72 148 51Z', color.sun),
    path('M152 81Q188 78 218 84L214 95Q184 94 150 94Z', color.orange),
    path('M210 54C232 63 245 80 248 100Q248 110 241 104Q230 96 208 95Q218 76 210 54Z', color.coral),
    path('M146 52L156 49Q163 72 158 94.4L147 94Q153 72 146 52Z', color.teal),
    line('M170 56Q186 53 200 58', color.butter, 5),
  ],
  'eye-open': [
    EYE_RING,
    circle(128, 73, 9, color.ink),
    circle(131, 69.5, 3.2, color.white),
    circle(125, 77, 1.4, color.white),
  ],
  'eye-closed': [EYE_RING, line('M119 73Q127 82 135 73', color.ink, 3.5)],
  'eye-happy': [EYE_RING, line('M119 77Q127 63 135 77', color.ink, 4)],
  'eye-sad': [
    circle(127, 76, 12.5, color.sky),
    circle(127.5, 78, 8.5, color.ink),
    circle(130, 75.5, 3, color.white),
    line('M123 82Q127 85 131 82', color.sky, 1.8),
    line('M113 68Q128 67 135 56', color.ink, 3.2),
    path('M116 84Q125 96 116 98Q107 96 116 84Z', color.skyShade),
  ],
  wing: [
    path(WING, color.inkLight),
    line('M99 160Q93 178 83 191M113 160Q108 178 97 191M86 157Q82 169 74 181', color.plum, 3.5),
  ],
} satisfies Record<string, string[]>;

export interface ToucanPose {
  eye?: 'open' | 'closed' | 'happy' | 'sad';
  /** Clockwise rotations in degrees. */
  head?: number;
  jaw?: number;
  wings?: number;
  tail?: number;
  perched?: boolean;
}

export function toucanHead({ eye = 'open', head = 0, jaw = 0 }: ToucanPose = {}): string {
  return turn(
    head,
    PIVOT.head,
    turn(jaw, PIVOT.jaw, ...toucanParts.jaw),
    ...toucanParts.head,
    ...toucanParts[`eye-${eye}`],
  );
}

export function toucan(pose: ToucanPose = {}): string {
  const { wings = 0, tail = 0, perched = false } = pose;
  return [
    ...(perched ? toucanParts.perch : []),
    turn(tail, PIVOT.tail, ...toucanParts.tail),
    turn(wings * 1.25, PIVOT.wing, ...toucanParts['wing-far']),
    ...toucanParts.body,
    toucanHead(pose),
    turn(wings, PIVOT.wing, ...toucanParts.wing),
  ].join('\n');
}
