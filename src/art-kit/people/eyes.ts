// Each eye is drawn about its own centre, with +x pointing away from the nose.
import { lash, shade, white } from '../palette.ts';
import { circle, ellipse, line, type Point, path } from '../svg.ts';

export interface OpenEye {
  radius: number;
  /** A small pupil in a large white is what makes an eye look startled. */
  pupil: number;
  /** Heights at which the upper lid cuts the eye, at the inner and outer corner. */
  lid?: readonly [inner: number, outer: number];
  /** Pushes the lower lid up, as a real smile does. */
  smiling?: boolean;
}

export type Eye = OpenEye | 'resting' | 'squeezed' | 'laughing' | 'weeping';

function upperLid({ radius: r, lid }: OpenEye, skin: string): string {
  if (!lid) return line(`M${-r} -2A${r} ${r + 1} 0 0 1 ${r} -2`, lash, 2.6);
  const [inner, outer] = lid;
  const w = r + 2;
  return (
    path(`M${-w} ${inner}L${w} ${outer}V${-w - 2}H${-w}Z`, skin) +
    line(`M${1 - w} ${inner}L${w - 1} ${outer}`, lash, 3.4)
  );
}

export function eye(shape: Eye, gaze: Point, skin: string): string {
  if (shape === 'resting') return line('M-13 1Q0 14 13 1', lash, 4.2);
  if (shape === 'squeezed') return line('M13-8L-10 2L13 9', lash, 4.8);
  if (shape === 'laughing') return line('M-13 5Q0-13 13 5', lash, 4.8);
  if (shape === 'weeping') return line('M-13-2Q-2 8 14 6M14 6l3 4', lash, 4.4);
  const { radius: r, pupil } = shape;
  // A pupil stays inside the white, wherever it looks.
  const within = Math.min(1, (r + 0.5 - pupil) / (Math.hypot(...gaze) || 1));
  const [x, y] = [gaze[0] * within, gaze[1] * within];
  return (
    ellipse(0, 0, r + 1, r + 2, shade(skin)) +
    ellipse(0, 0, r, r + 1, white) +
    circle(x, y, pupil, lash) +
    circle(x + pupil * 0.3, y - pupil * 0.35, pupil * 0.3, white) +
    (shape.smiling ? path(`M-16 13Q0 4 16 13V19H-16Z`, skin) : '') +
    upperLid(shape, skin)
  );
}
