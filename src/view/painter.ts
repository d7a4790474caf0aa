import Phaser from 'phaser';
import { STAGE_HEIGHT } from '../stage/geometry.ts';
import { type Picture, rasterise } from './picture.ts';
import type { Sprite } from './sprite.ts';

export type Renderer = 'auto' | 'webgl' | 'canvas';

const PAPER = '#fff6e5';
const LARGEST_TEXTURE = 4096;

interface Texture {
  key: string;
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

  draw(sprites: readonly Sprite[], pictureOf: (name: string) => Picture | undefined): void {
    const { width, height } = this.canvas;
    const density = height / STAGE_HEIGHT;
    this.#prepareTextures(sprites, pictureOf, density);
    let count = 0;
    for (const sprite of sprites) {
      const texture = this.#textures.get(sprite.picture);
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
    for (const name of this.#textures.keys()) if (!isKept(name)) this.#removeTexture(name);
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
      if (
        sprite.width + sprite.height >
        (largest.get(sprite.picture)?.width ?? 0) + (largest.get(sprite.picture)?.height ?? 0)
      )
        largest.set(sprite.picture, sprite);
    }
    for (const [name, sprite] of largest) {
      const picture = pictureOf(name);
      if (!picture) continue;
      const { width, height } = picture.size;
      const shown = density * Math.max(sprite.width / width, sprite.height / height);
      const scale = Math.min(shown, picture.finestScale, this.#largestTexture / Math.max(width, height));
      const old = this.#textures.get(name);
      if (old?.picture === picture && old.scale >= scale * 0.98 && old.scale <= scale * 1.6) continue;
      this.#removeTexture(name);
      const key = `picture ${this.#texturesMade++}`;
      // `addCanvas` would read every pixel back, and nothing here needs them.
      this.#game.textures.addImage(key, rasterise(picture, scale).canvas as unknown as HTMLImageElement);
      this.#textures.set(name, { key, picture, scale });
    }
  }

  #removeTexture(name: string): void {
    const texture = this.#textures.get(name);
    if (texture) this.#game.textures.remove(texture.key);
    this.#textures.delete(name);
  }
}
