import * as v from 'valibot';
import { restoreStage } from '../../core/journal/restore.ts';
import { afterInterruption } from '../../core/stage/recover.ts';
import type { Stage } from '../../core/stage/state.ts';
import { anyObject, NUMBER, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { steadyNow } from '../../core/util/steady-time.ts';
import type { Settings } from './settings.ts';
import { localStore, Stored } from './stored.ts';

const SAVE_AFTER_MS = 100;
const RESTORE_WITHIN_MS = 60 * 60 * 1000;

const SAVED_SCENE = v.object({
  /** Whose scene it is. It never comes back for another child, robot or book. */
  owner: TEXT,
  savedAt: NUMBER,
  stage: anyObject<Stage>(),
  /** The command topics heard and when, so that presses still go where the controller listens. */
  heard: v.array(v.tuple([TEXT, NUMBER])),
  /** The SIDEKICK_SAY requests whose audio-done a robot is still waiting for. */
  speechOwed: NUMBER,
});
type SavedScene = TypeOf<typeof SAVED_SCENE>;

const storedScene = (name: string): Stored<SavedScene> => new Stored(`scene.${name}`, 1, SAVED_SCENE);

/** What is saved of a running tablet. */
interface LiveScene extends Pick<SavedScene, 'stage' | 'speechOwed'> {
  topics: { heard: Map<string, number> };
}

/** Brings the scene back after a reload or a crash. */
export class SceneMemory {
  readonly #stored: Stored<SavedScene>;
  readonly #owner: string;
  #tablet: LiveScene | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Removes every saved scene, or every one of a participant. */
  static forget(participant?: string): void {
    for (const key of Object.keys(localStore() ?? {}).filter((each) => each.startsWith('opal.scene.'))) {
      const stored = storedScene(key.slice('opal.scene.'.length));
      if (participant === undefined || JSON.parse(stored.read()?.owner ?? '[]')[1] === participant)
        stored.write(undefined);
    }
  }

  constructor({ name, rosbridge, participant, session, nodes, book }: Settings) {
    this.#stored = storedScene(name);
    this.#owner = JSON.stringify([rosbridge, participant, session, nodes, ...(book ? [book] : [])]);
  }

  restore(): SavedScene | undefined {
    const saved = this.#stored.read();
    const isUsable =
      saved?.owner === this.#owner && Date.now() - saved.savedAt < RESTORE_WITHIN_MS && !saved.stage.exited;
    return isUsable ? { ...saved, stage: afterInterruption(restoreStage(saved.stage), steadyNow()) } : undefined;
  }

  /** Notes that the tablet has changed, and saves it soon. */
  remember(tablet: LiveScene): void {
    this.#tablet = tablet;
    // A big scene takes longer to write, so it is written less often.
    this.#timer ??= setTimeout(() => this.save(), SAVE_AFTER_MS + tablet.stage.objects.length * 2);
  }

  save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#tablet) return;
    const { stage, topics, speechOwed } = this.#tablet;
    this.#stored.write({ owner: this.#owner, savedAt: Date.now(), stage, heard: [...topics.heard], speechOwed });
  }
}
