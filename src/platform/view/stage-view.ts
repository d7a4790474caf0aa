import { type Point, type Size, STAGE_BOX, STAGE_WIDTH } from '../../core/stage/geometry.ts';
import { lookOf } from '../../core/stage/look.ts';
import { screenBox, screenHeightFor } from '../../core/stage/screen-layout.ts';
import { emptyStage, type Stage } from '../../core/stage/state.ts';
import { Signal } from '../../core/util/signal.ts';
import { steadyNow } from '../../core/util/steady-time.ts';
import { Caption } from './caption.ts';
import { displayList, isMoving } from './display-list.ts';
import type { Painter, Renderer } from './painter.ts';
import type { Pictures } from './pictures.ts';
import './stage-view.css';

const TIDY_AFTER_MS = 250;

/** Shows a stage in an element, centred and as large as fits. It draws only when something has changed or is moving. */
export class StageView {
  /** Its element has another size. */
  readonly resized = new Signal();
  /** The box that the stage fills: 16:9, or the shape of the child's screen. */
  readonly frame = document.createElement('div');
  /** Phaser is half of the page's script, and the other half need not wait for it. */
  readonly painterCode = import('./painter.ts');
  readonly ready: Promise<void>;
  framesDrawn = 0;
  readonly #container: HTMLElement;
  readonly #pictures: Pictures;
  readonly #now: () => number;
  readonly #caption: Caption;
  readonly #reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  #painter: Painter | undefined;
  #stage = emptyStage();
  #unit = 1;
  /** Of the frame, in CSS pixels. */
  #size: Size = STAGE_BOX;
  #isFrameAsked = false;
  #inUse: readonly { picture: string }[] = [];
  #tidyTimer: ReturnType<typeof setTimeout> | undefined;

  /** `now` is the clock of the stage's inputs. A replay gives its own. */
  constructor(container: HTMLElement, pictures: Pictures, renderer: Renderer, now: () => number = steadyNow) {
    this.#container = container;
    this.#pictures = pictures;
    this.#now = now;
    container.classList.add('stage-container');
    this.frame.className = 'stage-frame';
    container.append(this.frame);
    this.#caption = new Caption(this.frame, now);
    pictures.arrived.listen(
      (name) => this.#isFrameAsked || (this.#inUse.some(({ picture }) => picture === name) && this.redraw()),
    );
    this.#reducedMotion.addEventListener('change', () => this.redraw());
    new ResizeObserver(() => {
      this.#fit();
      this.resized.emit();
    }).observe(container);
    // Zooming, or moving to another screen, changes the density alone.
    window.addEventListener('resize', () => this.#fit());
    this.ready = this.#startPainter(renderer, renderer);
  }

  get renderer(): 'webgl' | 'canvas' {
    return this.#painter?.isWebGl ? 'webgl' : 'canvas';
  }

  get textureCount(): number {
    return this.#painter?.textureCount ?? 0;
  }

  get isSettled(): boolean {
    return this.#painter !== undefined && !this.#isFrameAsked && !this.#pictures.isLoading;
  }

  /** In stage units, if the stage filled it from side to side. */
  get screenHeight(): number {
    return screenHeightFor(this.#container.clientWidth || STAGE_WIDTH, this.#container.clientHeight);
  }

  get #height(): number {
    return screenBox(lookOf(this.#stage)).height;
  }

  /** A point of the stage as shares of the frame, from its top left. */
  sharesOf([x, y]: Point): Point {
    return [0.5 + x / STAGE_WIDTH, 0.5 - y / this.#height];
  }

  show(stage: Stage): void {
    if (stage === this.#stage) return;
    const height = this.#height;
    this.#stage = stage;
    if (this.#height !== height) this.#fit();
    this.redraw();
  }

  redraw(): void {
    if (this.#isFrameAsked) return;
    this.#isFrameAsked = true;
    requestAnimationFrame(() => this.#draw());
  }

  /** For when the browser may have emptied the canvas. */
  repaint(): void {
    this.#painter?.forgetShown();
    this.redraw();
  }

  /** A point of the window in stage units. */
  toStage(clientX: number, clientY: number): Point {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const round = (value: number): number => Math.round(value * 100) / 100;
    return [
      round(((clientX - left) / width - 0.5) * STAGE_WIDTH),
      round((0.5 - (clientY - top) / height) * this.#height),
    ];
  }

  /** A lost context may never come back, so it gets a new painter at once, and Canvas if it is lost again. */
  async #startPainter(renderer: Renderer, afterLoss: Renderer): Promise<void> {
    const { Painter } = await this.painterCode;
    const painter = await Painter.create(this.frame, renderer);
    painter.canvas.addEventListener('webglcontextlost', () => {
      if (this.#painter !== painter) return;
      this.#painter = undefined;
      painter.destroy();
      void this.#startPainter(afterLoss, 'canvas');
    });
    painter.canvas.addEventListener('contextrestored', () => this.repaint());
    this.#painter = painter;
    this.#fit();
  }

  #fit(): void {
    const { clientWidth, clientHeight } = this.#container;
    if (clientWidth * clientHeight === 0) return;
    this.#unit = Math.min(clientWidth / STAGE_WIDTH, clientHeight / this.#height);
    // The stage's height is rounded, which must not leave a line down the edge of a screen that it fills.
    const filling = (length: number, room: number): number => (room - length < 1.5 ? room : length);
    const [width, height] = [
      filling(STAGE_WIDTH * this.#unit, clientWidth),
      filling(this.#height * this.#unit, clientHeight),
    ];
    this.#size = { width, height };
    Object.assign(this.frame.style, { width: `${width}px`, height: `${height}px` });
    this.redraw();
  }

  #draw(): void {
    this.#isFrameAsked = false;
    if (!this.#painter) return;
    // Resizing clears the canvas, so it waits for the frame that draws it again.
    const { width, height } = this.#size;
    this.#painter.resize(Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio));
    const { sizeOf, has: hasPicture } = this.#pictures;
    const moment = { time: this.#now(), sizeOf, hasPicture, reducedMotion: this.#reducedMotion.matches };
    const sprites = displayList(this.#stage, moment);
    this.#painter.draw(sprites, (name) => this.#pictures.get(name), this.#height);
    this.#caption.show(this.#stage, this.#unit);
    this.framesDrawn += 1;
    this.#inUse = sprites;
    this.#tidyTimer ??= setTimeout(() => this.#tidy(), TIDY_AFTER_MS);
    if (isMoving(this.#stage, moment)) this.redraw();
  }

  #tidy(): void {
    this.#tidyTimer = undefined;
    const names = [...this.#inUse.map(({ picture }) => picture), ...this.#stage.objects.map(({ graphic }) => graphic)];
    const isKept = this.#pictures.trim(new Set(names));
    this.#painter?.keepTextures(isKept);
  }
}
