import Phaser from 'phaser';
import { STAGE_WIDTH } from '../../core/stage/geometry.ts';
import { type Area, areaOf, changedAreas, overlaps, type Placement } from './changed-areas.ts';
import type { Picture } from './picture.ts';
import type { Sprite } from './sprite.ts';
import { Textures } from './textures.ts';

export type Renderer = 'auto' | 'webgl' | 'canvas';

const PAPER = '#fff6e5';
// One area has more sprites than the next, and their images should not be made anew in each frame.
const SPARE_IMAGES = 50;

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
  readonly #textures: Textures;
  /** What the canvas shows now. Undefined when that is not known, and all of it must be painted. */
  #shown: Placement[] | undefined;

  static create(parent: HTMLElement, renderer: Renderer): Promise<Painter> {
    return new Promise((resolve) => {
      const isWebGl = renderer !== 'canvas' && hasWebGl(renderer === 'auto');
      new Phaser.Game({
        type: isWebGl ? Phaser.WEBGL : Phaser.CANVAS,
        parent,
        width: 16,
        height: 9,
        backgroundColor: PAPER,
        banner: false,
        autoFocus: false,
        audio: { noAudio: true },
        input: { keyboard: false, mouse: false, touch: false, gamepad: false },
        scale: { mode: Phaser.Scale.NONE, expandParent: false },
        render: { antialiasGL: false, clearBeforeRender: isWebGl },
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
    this.isWebGl = this.#game.renderer.type === Phaser.WEBGL;
    this.#textures = new Textures(this.#game);
  }

  get textureCount(): number {
    return this.#textures.count;
  }

  /** In device pixels. */
  resize(width: number, height: number): void {
    if (this.canvas.width === width && this.canvas.height === height) return;
    this.#game.scale.resize(width, height);
    this.forgetShown();
  }

  /** The next frame is painted whole. */
  forgetShown(): void {
    this.#shown = undefined;
  }

  draw(sprites: readonly Sprite[], pictureOf: (name: string) => Picture | undefined, screenHeight: number): void {
    const { width, height } = this.canvas;
    // Both sides are rounded, and a background must reach all four edges.
    const density = Math.max(width / STAGE_WIDTH, height / screenHeight);
    this.#textures.prepare(sprites, pictureOf, density);
    const placements = this.#placementsOf(sprites, density);
    if (this.isWebGl) this.#paint(placements);
    else {
      const whole = { left: 0, top: 0, right: width, bottom: height };
      for (const area of this.#shown ? changedAreas(this.#shown, placements, whole) : [whole])
        this.#paintArea(placements, area);
      this.#shown = placements;
    }
  }

  keepTextures(isKept: (name: string) => boolean): void {
    this.#textures.keep(isKept);
  }

  destroy(): void {
    this.#game.destroy(true);
    // Phaser tears down on its next step, and nothing else would take one.
    this.#game.step(performance.now(), 0);
  }

  #placementsOf(sprites: readonly Sprite[], density: number): Placement[] {
    const [middleX, middleY] = [this.canvas.width / 2, this.canvas.height / 2];
    const placements: Placement[] = [];
    for (const sprite of sprites) {
      const texture = this.#textures.of(sprite);
      const { rotation = 0, alpha = 1, flipX = false, flipY = false } = sprite;
      if (!texture || alpha === 0) continue;
      const [x, width] = onPixels(middleX + sprite.x * density, sprite.width * density, texture.width);
      const [y, height] = onPixels(middleY - sprite.y * density, sprite.height * density, texture.height);
      placements.push({ key: texture.key, x, y, width, height, rotation, alpha, flipX, flipY, ink: texture.ink });
    }
    return placements;
  }

  /** Canvas keeps its pixels between frames, and each that is painted costs the processor time. */
  #paintArea(placements: readonly Placement[], area: Area): void {
    const context = this.#game.context as CanvasRenderingContext2D;
    context.save();
    context.beginPath();
    context.rect(area.left, area.top, area.right - area.left, area.bottom - area.top);
    context.clip();
    context.fillStyle = PAPER;
    context.fill();
    this.#paint(placements.filter((placement) => overlaps(areaOf(placement), area)));
    context.restore();
  }

  #paint(placements: readonly Placement[]): void {
    for (const [index, { key, x, y, width, height, rotation, alpha, flipX, flipY }] of placements.entries()) {
      const image = this.#images[index] ?? this.#scene.add.image(0, 0, key);
      this.#images[index] = image;
      if (image.texture.key !== key) image.setTexture(key);
      image
        .setPosition(x, y)
        .setDisplaySize(width, height)
        .setRotation(rotation)
        .setAlpha(alpha)
        .setFlip(flipX, flipY)
        .setVisible(true);
    }
    for (const image of this.#images.splice(placements.length + SPARE_IMAGES).reverse()) image.destroy();
    for (const image of this.#images.slice(placements.length)) image.setVisible(false);
    this.#game.step(performance.now(), 0);
  }
}
