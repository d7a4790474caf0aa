import type Phaser from 'phaser';
import type { Area } from './changed-areas.ts';
import { type Picture, rasterise } from './picture.ts';
import type { Sprite } from './sprite.ts';

const LARGEST_TEXTURE = 4096;
// As a share of its side, in `ui/slot` and `ui/answer-slot`.
const CARD_RADIUS = 0.08;
const INK_CELLS = 48;
const ALL_OVER: Area = { left: 0, top: 0, right: 1, bottom: 1 };

export interface Texture {
  key: string;
  name: string;
  picture: Picture;
  scale: number;
  /** In pixels, with any clear margin that was cut off. */
  width: number;
  height: number;
  /** The part that is drawn, as shares of its sides. */
  ink: Area;
}

/** One picture may be in a slot and outside it at once. */
const textureName = ({ picture, rounded, isThumbnail }: Sprite): string =>
  rounded ? `${picture}\0${isThumbnail ? 'thumbnail' : 'rounded'}` : picture;

/** Done once to the texture, since a mask would cost every frame. The longer side is the card's. */
function roundCorners(context: CanvasRenderingContext2D): void {
  const { width, height } = context.canvas;
  context.resetTransform();
  context.globalCompositeOperation = 'destination-in';
  context.fillStyle = 'black';
  context.beginPath();
  context.roundRect(0, 0, width, height, Math.min(CARD_RADIUS * Math.max(width, height), width / 4, height / 4));
  context.fill();
}

/** The part of a picture that is not clear, found on a small copy, and one cell wider all round. */
function inkOf(picture: Picture): Area {
  const small = rasterise(picture, INK_CELLS / Math.max(picture.size.width, picture.size.height), true);
  const { width, height, data } = small.getImageData(0, 0, small.canvas.width, small.canvas.height);
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let cell = 0; cell < width * height; cell += 1) {
    if (data[cell * 4 + 3] === 0) continue;
    left = Math.min(left, cell % width);
    right = Math.max(right, cell % width);
    bottom = Math.floor(cell / width);
    top = Math.min(top, bottom);
  }
  if (right < 0) return ALL_OVER;
  return {
    left: Math.max(0, (left - 1) / width),
    top: Math.max(0, (top - 1) / height),
    right: Math.min(1, (right + 2) / width),
    bottom: Math.min(1, (bottom + 2) / height),
  };
}

/** Each picture is rasterised at the largest size shown: sharp, and no bigger than it need be. */
export class Textures {
  readonly #manager: Phaser.Textures.TextureManager;
  readonly #largest: number;
  readonly #kept = new Map<string, Texture>();
  #made = 0;

  constructor({ textures, renderer }: Phaser.Game) {
    this.#manager = textures;
    this.#largest = Math.min(
      LARGEST_TEXTURE,
      'getMaxTextureSize' in renderer ? renderer.getMaxTextureSize() : LARGEST_TEXTURE,
    );
  }

  get count(): number {
    return this.#kept.size;
  }

  of(sprite: Sprite): Texture | undefined {
    return this.#kept.get(textureName(sprite));
  }

  /** `density` is pixels a stage unit. */
  prepare(sprites: readonly Sprite[], pictureOf: (name: string) => Picture | undefined, density: number): void {
    const largest = new Map<string, Sprite>();
    for (const sprite of sprites) {
      const other = largest.get(textureName(sprite));
      if (sprite.width + sprite.height > (other?.width ?? 0) + (other?.height ?? 0))
        largest.set(textureName(sprite), sprite);
    }
    for (const [name, sprite] of largest) {
      const picture = pictureOf(sprite.picture);
      if (!picture) continue;
      const { width, height } = picture.size;
      const shown = density * (sprite.detail ?? 1) * Math.max(sprite.width / width, sprite.height / height);
      // A small picture's corners must be as sharp as its card's.
      const finest = sprite.rounded ? shown : picture.finestScale;
      const scale = Math.min(shown, finest, this.#largest / Math.max(width, height));
      const old = this.#kept.get(name);
      if (old?.picture === picture && old.scale >= scale * 0.98 && old.scale <= scale * 1.6) continue;
      this.#remove(name);
      this.#kept.set(name, this.#make(sprite, picture, scale));
    }
  }

  keep(isKept: (name: string) => boolean): void {
    for (const [key, { name }] of this.#kept) if (!isKept(name)) this.#remove(key);
  }

  #make(sprite: Sprite, picture: Picture, scale: number): Texture {
    const key = `picture ${this.#made++}`;
    const context = rasterise(picture, scale);
    if (sprite.rounded) roundCorners(context);
    const { width, height } = context.canvas;
    // `addCanvas` would read every pixel back, and nothing here needs them.
    const texture = this.#manager.addImage(key, context.canvas as unknown as HTMLImageElement);
    // A small copy of a bitmap may miss its thin lines.
    const ink = sprite.isMostlyClear && picture.finestScale > 1 ? inkOf(picture) : ALL_OVER;
    if (ink !== ALL_OVER) {
      const [x, y] = [Math.floor(ink.left * width), Math.floor(ink.top * height)];
      const [cutWidth, cutHeight] = [Math.ceil(ink.right * width) - x, Math.ceil(ink.bottom * height) - y];
      texture?.get().setSize(cutWidth, cutHeight, x, y).setTrim(width, height, x, y, cutWidth, cutHeight);
    }
    return { key, name: sprite.picture, picture, scale, width, height, ink };
  }

  #remove(name: string): void {
    const texture = this.#kept.get(name);
    if (texture) this.#manager.remove(texture.key);
    this.#kept.delete(name);
  }
}
