import type { Content, ContentFile } from '../content/files/content.ts';

const ABSOLUTE_PATH = /^\s*([/\\~]|[a-z]+:[/\\])/i;
const DEEPEST_TAIL = 16;

/** A sound by its name. `/home/robot/sounds/en/hi.wav` is `sounds/en/hi.wav`, or else `en/hi.wav`, or else `hi.wav`. */
export function findSound(content: Content, name: string): ContentFile | undefined {
  if (!ABSOLUTE_PATH.test(name)) return content.sound(name);
  const parts = name.split(/[/\\]/).slice(-DEEPEST_TAIL);
  return parts.map((_, index) => content.sound(parts.slice(index).join('/'))).find(Boolean);
}
