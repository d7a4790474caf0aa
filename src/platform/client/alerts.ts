import { Signal } from '../../core/util/signal.ts';

/** A problem for the adult, with its fix. It is never shown on the child's screen. */
export interface Alert {
  text: string;
  tip: string;
}

/** Alerts are keyed, so that one is withdrawn when its cause clears. */
export class Alerts {
  readonly changed = new Signal();
  readonly #alerts = new Map<string, Alert>();

  get all(): (Alert & { key: string })[] {
    return [...this.#alerts].map(([key, alert]) => ({ key, ...alert }));
  }

  get(key: string): Alert | undefined {
    return this.#alerts.get(key);
  }

  /** Raises an alert, or withdraws it when there is no problem. */
  report(key: string, problem: string | undefined, tip: string): void {
    this.set(key, problem ? { text: problem, tip } : undefined);
  }

  set(key: string, alert: Alert | undefined): void {
    if (alert?.text === this.#alerts.get(key)?.text) return;
    if (alert) this.#alerts.set(key, alert);
    else this.#alerts.delete(key);
    this.changed.emit();
  }
}
