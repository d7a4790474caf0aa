// The torso hangs from the base of the neck.

import { cream, shade, sun, tint } from '../palette.ts';
import { band, box, circle, dots, each, line, pair, path } from '../svg.ts';
import { type Appearance, buildOf } from './appearance.ts';

function trim(appearance: Appearance, w: number, h: number): string {
  const { top, bottom } = appearance;
  switch (appearance.outfit) {
    case 'tee':
      return line('M-21 2Q0 30 21 2', tint(top, 0.5), 6);
    case 'stripes':
      return each([40, 62, 84], (y) => band(`M${-w} ${y}Q0 ${y + 7} ${w} ${y}`, tint(top, 0.7), 9));
    case 'dress':
      return (
        pair(path('M0 16L20 0Q34 12 22 25Q10 32 0 16Z', cream)) +
        pair(
          dots(4, tint(top, 0.6), [
            [16, 52],
            [30, 78],
            [12, 98],
            [40, 108],
          ]),
        )
      );
    case 'cardigan':
      return (
        path(`M-20 2L-12 ${h + 5}H12L20 2Z`, cream) +
        each([0.35, 0.55, 0.75], (y) => circle(-24, y * h, 3.5, tint(top, 0.6)))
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
    case 'hoodie':
      return (
        line('M-28 2Q0 36 28 2', shade(top, 0.14), 13) +
        pair(line('M10 24V48', cream, 3)) +
        path(`M-20 ${h - 40}H20L29 ${h - 12}H-29Z`, shade(top, 0.1))
      );
    case 'apron':
      return (
        path(
          `M-24 38H24Q26 70 ${w - 6} 80V${h + 6}Q0 ${h + 16} ${6 - w} ${h + 6}V80Q-26 70-24 38Z`,
          appearance.accent ?? cream,
        ) +
        pair(line('M21 40L22 4', appearance.accent ?? cream, 6)) +
        box(-18, h - 42, 36, 26, 8, shade(appearance.accent ?? cream, 0.12))
      );
    case 'coat':
      return (
        line(`M0 20V${h + 4}`, shade(top, 0.2), 3) +
        pair(path('M0 20L19-2L35 8L18 40Z', shade(top, 0.12)) + line(`M18 ${h - 28}h16`, shade(top, 0.2), 4)) +
        each([52, 76], (y) => circle(8, y, 3.5, shade(top, 0.35)))
      );
    case 'pajamas':
      return (
        line(`M-21 2Q0 30 21 2M0 18V${h + 4}`, tint(top, 0.6), 5) +
        pair(each([38, 62, 86], (y, i) => circle(i % 2 ? 30 : 17, y, 5, tint(top, 0.6))))
      );
    case 'swimsuit':
      return (
        pair(path(`M${w} 30Q${w - 20} 66 ${w - 9} ${h + 3}L${w + 2} ${h}Q${w} 60 ${w} 30Z`, bottom)) +
        path('M-19-6Q0 6 19-6L21 8Q0 24-21 8Z', bottom) +
        each([46, 58], (y) => line(`M-18 ${y}q4.5-7 9 0t9 0t9 0t9 0`, cream, 4))
      );
    case 'collar':
      return (
        pair(path('M0 18L19-2L31 6L17 32Z', tint(top, 0.6))) +
        each([40, 62, 84], (y) => circle(0, y, 3, tint(top, 0.6)))
      );
  }
}

function backTrim(appearance: Appearance, w: number, h: number): string {
  if (appearance.outfit === 'stripes') return trim(appearance, w, h);
  if (appearance.outfit !== 'dungarees') return '';
  const seat = `M${-w - 1} 78H${w + 1}L${w + 3} ${h + 1}Q0 ${h + 18} ${-w - 3} ${h + 1}Z`;
  return path(seat, appearance.bottom) + pair(line('M26 7L-20 80', appearance.bottom, 9));
}

export function torso(appearance: Appearance, fromBehind = false): string {
  const { halfWidth: w, torso: length } = buildOf(appearance);
  const dress = appearance.outfit === 'dress';
  const h = length + (dress ? 14 : 0);
  const hem = w + (dress ? 18 : 2);
  const cloth =
    path(
      `M-18 0Q${-w} 2 ${-w} 26Q${-w} 60 ${-hem} ${h}Q0 ${h + 14} ${hem} ${h}Q${w} 60 ${w} 26Q${w} 2 18 0Z`,
      appearance.top,
    ) + path(`M${w} 26Q${w} 60 ${hem} ${h}L${hem - 22} ${h + 4}Q${w - 6} 70 ${w} 26Z`, shade(appearance.top, 0.1));
  const neck = path('M-17-16V3Q0 26 17 3V-16Z', shade(appearance.skin, 0.2));
  if (fromBehind) return neck + cloth + backTrim(appearance, w, h);
  return appearance.outfit === 'cardigan'
    ? cloth + trim(appearance, w, h) + neck
    : cloth + neck + trim(appearance, w, h);
}
