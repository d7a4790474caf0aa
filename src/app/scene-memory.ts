import { afterInterruption } from '../stage/recover.ts';
import type { Stage } from '../stage/state.ts';
import type { Settings } from './settings.ts';
import { Stored } from './stored.ts';

const SAVE_AFTER_MS = 100;
const RESTORE_WITHIN_MS = 60 * 60 * 1000;

interface SavedScene {
  /** Whose scene it is. It never comes back for another child or robot. */
  owner: string;
  savedAt: number;
  stage: Stage;
  /** The command topics heard, so that presses still go where the controller listens. */
  heard: [topic: string, time: number][];
}

/** Brings the scene back after a reload or a crash. */
export class SceneMemory {
  readonly #stored: Stored<SavedScene>;
  readonly #owner: string;
  #latest: Pick<SavedScene, 'stage' | 'heard'> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ name, rosbridge, participant, session, nodes }: Settings) {
    this.#stored = new Stored(`scene.${name}`, 1);
    this.#owner = JSON.stringify([rosbridge, participant, session, nodes]);
  }

  restore(): Pick<SavedScene, 'stage' | 'heard'> | undefined {
    const saved = this.#stored.read();
    if (saved?.owner !== this.#owner || Date.now() - saved.savedAt > RESTORE_WITHIN_MS || saved.stage.exited)
      return undefined;
    this.#latest = { stage: afterInterruption(saved.stage), heard: saved.heard };
    return this.#latest;
  }

  remember(stage: Stage, heard: ReadonlyMap<string, number>): void {
    this.#latest = { stage, heard: [...heard] };
    // A big scene takes longer to write, so it is written less often.
    this.#timer ??= setTimeout(() => this.save(), SAVE_AFTER_MS + stage.objects.length * 2);
  }

  save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#latest) this.#stored.write({ owner: this.#owner, savedAt: Date.now(), ...this.#latest });
  }
}
