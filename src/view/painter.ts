import Phaser from 'phaser';
import { type Picture, rasterise } from './picture.ts';
import type { Sprite } from './sprite.ts';

export type Renderer = 'auto' | 'webgl' | 'canvas';

const PAPER = '#fff6e5';
const LARGEST_TEXTURE = 4096;
// As a share of its side, in `ui/slot` and `ui/answer-slot`.
const CARD_RADIUS = 0.08;

interface Texture {
  key: string;
  name: string;
  picture: Picture;
  scale: number;
}

/** WebGL without a graphics chip is several times slower than Canvas. */
function hasWebGl(mustBeFast: boolean): boolean {
  const gl = document.createElement('canvas').getContext('webgl', { failIfMajorPerformanceCaveat: mustBeFast });
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const isSoftware = /swiftshader|llvmpipe|software/i.test(info ? gl?.getParameter(info.UNMASKED_RENDERER_WEBGL) : '');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null && !(mustBeFast && isSoftware);
}

/** A sprite at its texture's own size is put on whole pixels, where it is sharpest and quickest to draw. */
function onPixels(centre: number, length: number, textureLength: number): [centre: number, length: number] {
  if (Math.abs(length - textureLength) > 1) return [centre, length];
  return [Math.round(centre - textureLength / 2) + textureLength / 2, textureLength];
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

/** Draws sprites with Phaser, one frame at a time and only when asked. It holds nothing that cannot be made again. */
export class Painter {
  readonly canvas: HTMLCanvasElement;
  readonly isWebGl: boolean;
  readonly #game: Phaser.Game;
  readonly #scene: Phaser.Scene;
  readonly #images: Phaser.GameObjects.Image[] = [];
  readonly #textures = new Map<string, Texture>();
  readonly #largestTexture: number;
  #texturesMade = 0;

  static create(parent: HTMLElement, renderer: Renderer): Promise<Painter> {
    return new Promise((resolve) => {
      new Phaser.Game({
        type: renderer !== 'canvas' && hasWebGl(renderer === 'auto') ? Phaser.WEBGL : Phaser.CANVAS,
        parent,
        width: 16,
        height: 9,
        backgroundColor: PAPER,
        banner: false,
        autoFocus: false,
        audio: { noAudio: true },
        input: { keyboard: false, mouse: false, touch: false, gamepad: false },
        scale: { mode: Phaser.Scale.NONE, expandParent: false },
        render: { antialiasGL: false },
        scene: {
          create(this: Phaser.Scene) {
            // Phaser starts its loop just after this, and the painter stops it.
            queueMicrotask(() => resolve(new Painter(this)));
          },
        },
      });
    });
  }

  private constructor(scene: Phaser.Scene) {
    this.#scene = scene;
    this.#game = scene.game;
    this.#game.loop.sleep();
    this.canvas = this.#game.canvas;
    const { renderer } = this.#game;
    this.isWebGl = renderer.type === Phaser.WEBGL;
    this.#largestTexture = Math.min(
      LARGEST_TEXTURE,
      'getMaxTextureSize' in renderer ? renderer.getMaxTextureSize() : LARGEST_TEXTURE,
    );
  }

  get textureCount(): number {
    return this.#textures.size;
  }

  /** In device pixels. */
  resize(width: number, height: number): void {
    if (this.canvas.width !== width || this.canvas.height !== height) this.#game.scale.resize(width, height);
  }

  draw(sprites: readonly Sprite[], pictureOf: (name: string) => Picture | undefined, screenHeight: number): void {
    const { width, height } = this.canvas;
    const density = height / screenHeight;
    this.#prepareTextures(sprites, pictureOf, density);
    let count = 0;
    for (const sprite of sprites) {
      const texture = this.#textures.get(textureName(sprite));
      if (!texture || sprite.alpha === 0) continue;
      const image = this.#images[count] ?? this.#scene.add.image(0, 0, texture.key);
      this.#images[count++] = image;
      if (image.texture.key !== texture.key) image.setTexture(texture.key);
      const [x, shownWidth] = onPixels(width / 2 + sprite.x * density, sprite.width * density, image.width);
      const [y, shownHeight] = onPixels(height / 2 - sprite.y * density, sprite.height * density, image.height);
      image
        .setPosition(x, y)
        .setDisplaySize(shownWidth, shownHeight)
        .setRotation(sprite.rotation ?? 0)
        .setAlpha(sprite.alpha ?? 1)
        .setFlip(sprite.flipX ?? false, sprite.flipY ?? false);
    }
    for (const image of this.#images.splice(count).reverse()) image.destroy();
    this.#game.step(performance.now(), 0);
  }

  keepTextures(isKept: (name: string) => boolean): void {
    for (const [key, { name }] of this.#textures) if (!isKept(name)) this.#removeTexture(key);
  }

  destroy(): void {
    this.#game.destroy(true);
    // Phaser tears down on its next step, and nothing else would take one.
    this.#game.step(performance.now(), 0);
  }

  /** Each picture is rasterised at the largest size shown: sharp, and no bigger than it need be. */
  #prepareTextures(
    sprites: readonly Sprite[],
    pictureOf: (name: string) => Picture | undefined,
    density: number,
  ): void {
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
      const scale = Math.min(shown, finest, this.#largestTexture / Math.max(width, height));
      const old = this.#textures.get(name);
      if (old?.picture === picture && old.scale >= scale * 0.98 && old.scale <= scale * 1.6) continue;
      this.#removeTexture(name);
      const key = `picture ${this.#texturesMade++}`;
      const context = rasterise(picture, scale);
      if (sprite.rounded) roundCorners(context);
      // `addCanvas` would read every pixel back, and nothing here needs them.
      this.#game.textures.addImage(key, context.canvas as unknown as HTMLImageElement);
      this.#textures.set(name, { key, name: sprite.picture, picture, scale });
    }
  }

  #removeTexture(name: string): void {
    const texture = this.#textures.get(name);
    if (texture) this.#game.textures.remove(texture.key);
    this.#textures.delete(name);
  }
}
