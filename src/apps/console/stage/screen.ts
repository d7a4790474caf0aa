import { AFTERGLOW_MS, type Showing, showingOf } from '../../../core/journal/showing.ts';
import type { Point } from '../../../core/stage/geometry.ts';
import { lookOf } from '../../../core/stage/look.ts';
import { screenBox } from '../../../core/stage/screen-layout.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import type { Signal } from '../../../core/util/signal.ts';
import type { Renderer } from '../../../platform/view/painter.ts';
import type { Pictures } from '../../../platform/view/pictures.ts';
import { StageView } from '../../../platform/view/stage-view.ts';

/** A live tablet or a replay. */
export interface Source {
  readonly changed: Signal;
  readonly showing: Showing;
  /** On the clock of the stage's inputs. */
  now(): number;
}

/** The console's one copy of the child's screen: the tablet's own view, with rings where fingers are. */
export class Screen {
  readonly element = document.createElement('div');
  readonly view: StageView;
  readonly #rings = document.createElement('div');
  #source: Source | undefined;
  #fadeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(pictures: Pictures, renderer: Renderer) {
    this.view = new StageView(this.element, pictures, renderer, () => this.now());
    this.#rings.className = 'rings';
    this.view.frame.append(this.#rings);
  }

  get showing(): Showing {
    return this.#source?.showing ?? showingOf();
  }

  now(): number {
    return this.#source?.now() ?? Date.now();
  }

  /** The style that puts an element of the frame at a point of the screen. */
  placeAt(point: Point): { left: string; top: string } {
    const [across, down] = this.view.sharesOf(point);
    return { left: `${across * 100}%`, top: `${down * 100}%` };
  }

  follow(source: Source): Cancel {
    this.#source = source;
    this.#draw();
    return source.changed.listen(() => this.#draw());
  }

  #draw(): void {
    this.view.show(this.showing.stage);
    const { width, height } = screenBox(lookOf(this.showing.stage));
    this.element.closest<HTMLElement>('.mirror')?.style.setProperty('--shape', String(width / height));
    // A seek can change the time and leave the stage as it is.
    this.view.redraw();
    this.#drawRings();
  }

  #drawRings(): void {
    const now = this.now();
    const fingers = this.showing.fingers.filter(({ liftedAt = now }) => now - liftedAt < AFTERGLOW_MS);
    const rings = fingers.map(({ point, isBlocked, liftedAt }) => {
      const ring = document.createElement('span');
      ring.className = `ring${isBlocked ? ' blocked' : ''}${liftedAt === undefined ? '' : ' lifted'}`;
      Object.assign(ring.style, this.placeAt(point));
      return ring;
    });
    this.#rings.replaceChildren(...rings);
    clearTimeout(this.#fadeTimer);
    if (fingers.some(({ liftedAt }) => liftedAt !== undefined))
      this.#fadeTimer = setTimeout(() => this.#drawRings(), AFTERGLOW_MS / 4);
  }
}
