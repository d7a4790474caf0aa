import type { NodeContext } from '../../../platform/nodes/node.ts';
import type { Program } from '../../../platform/play/controller.ts';
import { runScript } from './interpreter.ts';
import { storePlay } from './stored-play.ts';
import { storyLookOf } from './story-look.ts';
import { type StoryOptions, StoryPlay } from './story-play.ts';
import { endingOf, initialState, metricsOf, type StoryState } from './story-state.ts';

export type StoryProgram = Program<StoryState, StoryPlay>;

export interface StorySetting extends Pick<StoryOptions, 'game' | 'progress'> {
  /** What earlier sittings that never ended have used of the session's limits. */
  usedUp?: Pick<StoryState, 'told' | 'elapsedMs'>;
}

/** Runs the session's script between the records of the story game's own start and end. */
async function runSession(play: StoryPlay): Promise<void> {
  const { memory, step } = play.options.context;
  const named = { kind: 'activity', activity: 'stories', number: step?.number ?? 0 } as const;
  void memory.record({ ...named, event: 'began', level: play.level, game: 0 });
  await runScript(play);
  const outcome = endingOf(play.state).ending === 'finished' ? 'finished' : 'stopped';
  void memory.record({ ...named, event: 'ended', level: play.level, outcome, metrics: metricsOf(play.state) });
}

/** The story game, as a controller plays it. */
export function storyProgram({ log }: NodeContext, { game, progress, usedUp }: StorySetting): StoryProgram {
  const { languages, language } = game;
  return {
    promptDelayMs: progress?.promptDelayMs,
    begin(askedLevel) {
      const own = progress?.level ?? 1;
      if (askedLevel > 0 && askedLevel !== own)
        log(`START asks for level ${askedLevel}, but this child's level is ${own}, which stands.`);
      return { ...initialState(game.main), ...usedUp };
    },
    tutorial: () => (game.tutorial ? initialState(game.tutorial) : 'there is no tutorial.txt'),
    createPlay: (state, options) =>
      new StoryPlay(state, {
        ...options,
        ...{ game, languages, language },
        progress: options.isTutorial ? undefined : progress,
      }),
    lookOf: storyLookOf,
    run: (play) => (play.options.isTutorial ? runScript(play) : runSession(play)),
    store: (state, isPaused) => storePlay(game, state, isPaused),
    toldIn: ({ told }) => told,
    performanceOf: metricsOf,
    endingOf,
  };
}
