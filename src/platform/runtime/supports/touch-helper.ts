import { COMMAND } from '../../../core/messages/constants.ts';
import { STAGE_COVERED } from '../../../core/messages/topics.ts';
import { contains, type Point } from '../../../core/stage/geometry.ts';
import { slotsIn } from '../../../core/stage/layout.ts';
import { isSameTarget, lookOf, type Target } from '../../../core/stage/look.ts';
import { framingAt, shownBoxOf } from '../../../core/stage/shown.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import { steadyNow } from '../../../core/util/steady-time.ts';
import type { PointerReport } from '../../view/pointers.ts';
import { type Chooser, isMisplaced, objectOf } from './chooser.ts';
import type { SupportParts } from './parts.ts';

/** A finger that is down, and has not yet chosen. */
interface Waiting {
  report: PointerReport;
  target: Target | null;
  isHeldLongEnough: boolean;
  /** It was down before the question had been asked, so it can choose only the child's buttons. */
  isEarly: boolean;
  cancelHold?: Cancel;
}

const mayChoose = ({ isEarly, target }: Waiting): boolean => !isEarly || target?.kind === 'button';

/** Stands between unsteady fingers and the stage: a hold time, repeats ignored, choosing on release, and placing by taps. */
export class TouchHelper {
  readonly #parts: SupportParts;
  readonly #chooser: Chooser;
  readonly #waiting = new Map<number, Waiting>();
  /** The fingers that the stage has, from their press until they lift. */
  readonly #passed = new Set<number>();
  readonly #stops: Cancel[];

  constructor(parts: SupportParts, chooser: Chooser) {
    this.#parts = parts;
    this.#chooser = chooser;
    this.#stops = [
      parts.tablet.done.listen(({ input }) => {
        const isAsked = input.kind === 'command' && input.command === COMMAND.SET_CORRECT;
        if (isAsked && parts.games.followed.host === 'page') this.#markEarly();
      }),
      parts.bus.subscribe(STAGE_COVERED, ({ data }) => data && this.#forgetAll()),
    ];
  }

  hear(report: PointerReport): void {
    const { phase, pointer, point } = report;
    const waiting = this.#waiting.get(pointer);
    if (phase === 'down') this.#down(report);
    else if (this.#passed.has(pointer)) {
      if (phase !== 'move') this.#passed.delete(pointer);
      this.#parts.tablet.touch(report);
    } else if (waiting) {
      this.#moveTo(waiting, point);
      if (phase !== 'move') this.#lift(waiting, phase === 'up');
    }
  }

  stop(): void {
    this.#cancelHolds();
    for (const stop of this.#stops) stop();
  }

  #cancelHolds(): void {
    for (const { cancelHold } of this.#waiting.values()) cancelHold?.();
  }

  get #answersWait(): boolean {
    return lookOf(this.#parts.tablet.stage).answersWait === true;
  }

  /** A finger that is left over from the start button or the last question does not answer a new one. */
  #markEarly(): void {
    for (const waiting of this.#waiting.values()) {
      waiting.isEarly = true;
      if (!mayChoose(waiting)) this.#beginHold(waiting);
    }
  }

  #down(report: PointerReport): void {
    const { tablet, settings } = this.#parts;
    const { hold_seconds, choose_on_release } = settings.supports;
    if (this.#chooser.isTooSoon) tablet.noteTouch(report, 'too soon');
    else if (hold_seconds === 0 && !choose_on_release) this.#accept(report, this.#targetAt(report.point));
    else {
      const waiting = {
        report,
        target: this.#targetAt(report.point),
        isHeldLongEnough: false,
        isEarly: this.#answersWait,
      };
      this.#waiting.get(report.pointer)?.cancelHold?.();
      this.#waiting.set(report.pointer, waiting);
      this.#beginHold(waiting);
    }
  }

  /** An empty slot is somewhere to put a scene that has been picked. */
  #targetAt(point: Point): Target | null {
    const { stage } = this.#parts.tablet;
    const { target } = this.#parts.tablet.aim(point);
    if (target || !this.#chooser.picked) return target;
    const slots = slotsIn(stage, 'scene').map(({ name }): Target => ({ kind: 'slot', name }));
    const isUnder = (slot: Target): boolean => {
      const box = shownBoxOf(stage, framingAt(stage), slot, steadyNow(), () => undefined);
      return box !== undefined && contains(box, point);
    };
    return slots.find(isUnder) ?? null;
  }

  /** A finger may wander over one thing, but its hold begins again on another. */
  #moveTo(waiting: Waiting, point: Point): void {
    const target = this.#targetAt(point);
    waiting.report = { ...waiting.report, point };
    if (isSameTarget(target, waiting.target)) return;
    waiting.target = target;
    this.#beginHold(waiting);
  }

  #beginHold(waiting: Waiting): void {
    const { clock, settings, tablet } = this.#parts;
    const { hold_seconds, choose_on_release } = settings.supports;
    const ms = hold_seconds * 1000;
    waiting.cancelHold?.();
    waiting.isHeldLongEnough = ms === 0;
    const isTimed = ms > 0 && mayChoose(waiting) && (waiting.target !== null || this.#chooser.picked !== undefined);
    tablet.changeLook({
      hold: isTimed ? { point: waiting.report.point, ms } : null,
      ...(choose_on_release && { lit: mayChoose(waiting) ? waiting.target : null }),
    });
    if (isTimed) waiting.cancelHold = clock.after(ms, () => this.#held(waiting));
  }

  #held(waiting: Waiting): void {
    // What was under the finger may have gone meanwhile.
    if (!isSameTarget(this.#targetAt(waiting.report.point), waiting.target)) {
      this.#moveTo(waiting, waiting.report.point);
      return;
    }
    waiting.isHeldLongEnough = true;
    if (this.#parts.settings.supports.choose_on_release) return;
    this.#forgetAll();
    this.#accept(waiting.report, waiting.target);
  }

  #lift(waiting: Waiting, isDeliberate: boolean): void {
    const { report, target, isHeldLongEnough, cancelHold } = waiting;
    const { tablet } = this.#parts;
    cancelHold?.();
    this.#waiting.delete(report.pointer);
    const chooses =
      isDeliberate && isHeldLongEnough && mayChoose(waiting) && (target !== null || this.#chooser.picked !== undefined);
    if (chooses || this.#waiting.size === 0) this.#forgetAll();
    if (chooses) this.#chooser.choose(target, report.input ?? '', report.point);
    else if (isDeliberate && target) tablet.noteTouch(report, mayChoose(waiting) ? 'too short' : 'too soon');
    else if (isDeliberate) tablet.noteTouch(report);
  }

  /** One finger has chosen, so the rest of the hand does not. */
  #forgetAll(): void {
    this.#cancelHolds();
    this.#waiting.clear();
    this.#parts.tablet.changeLook({
      hold: null,
      ...(this.#parts.settings.supports.choose_on_release && { lit: null }),
    });
  }

  #accept(report: PointerReport, target: Target | null): void {
    const { tablet, settings } = this.#parts;
    const object = objectOf(tablet.stage, target);
    if (this.#chooser.picked || (settings.supports.tap_to_place && object && isMisplaced(object))) {
      this.#chooser.choose(target, report.input ?? '', report.point);
      return;
    }
    // A touch that does not count must not make the one that does a repeat.
    if (target && !(object && this.#answersWait)) this.#chooser.noteChoice();
    this.#passed.add(report.pointer);
    tablet.touch(report);
  }
}
