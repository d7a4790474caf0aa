// The torso hangs from the base of the neck.
import type { Look } from './look.ts';
import { cream, shade, sun, tint } from './palette.ts';
import { band, box, circle, each, line, pair, path } from './svg.ts';

export const torsoLength = (look: Look): number => (look.adult ? 146 : 108);

function trim(look: Look, w: number, h: number): string {
  const { top, bottom } = look;
  switch (look.outfit) {
    case 'tee':
      return line('M-21 2Q0 30 21 2', tint(top, 0.5), 6);
    case 'stripes':
      return each([40, 62, 84], (y) => band(`M${-w} ${y}Q0 ${y + 7} ${w} ${y}`, tint(top, 0.7), 9));
    case 'dress':
      return (
        pair(path('M0 16L20 0Q34 12 22 25Q10 32 0 16Z', cream)) +
        pair(
          each(
            [
              [16, 52],
              [30, 78],
              [12, 98],
              [40, 108],
            ] as const,
            ([x, y]) => circle(x, y, 4, tint(top, 0.6)),
          ),
        )
      );
    case 'cardigan':
      return (
        path(`M-20 2L-12 ${h + 5}H12L20 2Z`, cream) + each([50, 76, 102], (y) => circle(-24, y, 3.5, tint(top, 0.6)))
      );
    case 'dungarees':
      return (
        path(
          `M-28 42H28Q28 76 ${w + 1} 82L${w + 3} ${h + 1}Q0 ${h + 18} ${-w - 3} ${h + 1}L${-w - 1} 82Q-28 76-28 42Z`,
          bottom,
        ) +
        pair(line('M22 46L26 7', bottom, 9) + circle(21, 50, 3.5, sun)) +
        box(-12, 62, 24, 18, 6, tint(bottom, 0.2))
      );
    case 'collar':
      return (
        pair(path('M0 18L19-2L31 6L17 32Z', tint(top, 0.6))) +
        each([40, 62, 84], (y) => circle(0, y, 3, tint(top, 0.6)))
      );
  }
}

export function torso(look: Look): string {
  const w = look.adult ? 49 : 43;
  const dress = look.outfit === 'dress';
  const h = torsoLength(look) + (dress ? 14 : 0);
  const hem = w + (dress ? 18 : 2);
  return (
    path(
      `M-18 0Q${-w} 2 ${-w} 26Q${-w} 60 ${-hem} ${h}Q0 ${h + 14} ${hem} ${h}Q${w} 60 ${w} 26Q${w} 2 18 0Z`,
      look.top,
    ) +
    path(`M${w} 26Q${w} 60 ${hem} ${h}L${hem - 22} ${h + 4}Q${w - 6} 70 ${w} 26Z`, shade(look.top, 0.1)) +
    (look.outfit === 'cardigan' ? trim(look, w, h) : '') +
    path('M-17-16V3Q0 26 17 3V-16Z', shade(look.skin, 0.2)) +
    (look.outfit === 'cardigan' ? '' : trim(look, w, h))
  );
}
