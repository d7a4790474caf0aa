import type { Message } from '../../core/messages/types.ts';
import { quote } from '../../core/util/errors.ts';

export type Frame = Pick<Message<'sensor_msgs/Image'>, 'width' | 'height' | 'encoding' | 'step' | 'data'>;

/** Each channel's share of a pixel's brightness, in thousandths (Rec. 601). */
const WEIGHTS = new Map([
  ['mono8', [1000]],
  ['rgb8', [299, 587, 114]],
  ['bgr8', [114, 587, 299]],
]);

function byteCount(data: Frame['data']): number {
  if (typeof data !== 'string') return data.length;
  return Math.floor(((data.length - (/=*$/.exec(data.slice(-2))?.[0].length ?? 0)) * 3) / 4);
}

/** Decodes only the base64 around these bytes, so a large frame costs no more than a small one. */
function bytesAt(data: Frame['data'], start: number, count: number): number[] {
  if (typeof data !== 'string') return data.slice(start, start + count);
  try {
    const text = atob(data.slice(Math.floor(start / 3) * 4, Math.ceil((start + count) / 3) * 4));
    const bytes = Array.from(text.slice(start % 3, (start % 3) + count), (byte) => byte.charCodeAt(0));
    if (bytes.length === count) return bytes;
  } catch {
    // Named below.
  }
  throw new Error('its data is not base64');
}

/** The mean and variance of brightness, from 0 to 255, in the central square. Throws for a malformed frame. */
export function measure(frame: Frame, side: number): { illuminance: number; variance: number } {
  const { width, height, encoding, data } = frame;
  const weights = WEIGHTS.get(encoding);
  if (!weights) throw new Error(`its encoding must be mono8, rgb8 or bgr8, not ${quote(encoding)}`);
  const channels = weights.length;
  const step = frame.step || width * channels;
  if (width < side || height < side) throw new Error(`it is ${width}×${height}, smaller than ${side}×${side}`);
  if (step < width * channels) throw new Error(`its step of ${step} is too short for ${width} ${encoding} pixels`);
  if (byteCount(data) < step * height) throw new Error(`it has ${byteCount(data)} bytes, and needs ${step * height}`);
  const [left, top] = [Math.floor((width - side) / 2), Math.floor((height - side) / 2)];
  const levels: number[] = [];
  for (let y = top; y < top + side; y += 1) {
    const row = bytesAt(data, y * step + left * channels, side * channels);
    for (let x = 0; x < row.length; x += channels)
      levels.push(weights.reduce((sum, weight, channel) => sum + weight * (row[x + channel] ?? 0), 0) / 1000);
  }
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const illuminance = mean(levels);
  return { illuminance, variance: mean(levels.map((level) => (level - illuminance) ** 2)) };
}
