import { isDemo } from '../../../core/journal/records.ts';
import { GAME_COMMAND, nameOf, STORYTELLING } from '../../../core/messages/constants.ts';
import {
  ADULT_PRESS,
  CHILD_REQUEST,
  CHILD_TURN,
  COMING_LINES,
  GAME_TOPICS,
  SAR,
  SPEECH_LANGUAGE,
  STAGE_HIDDEN,
  STAGE_LOOK,
  STAGE_QUERY,
} from '../../../core/messages/topics.ts';
import type { GameCommand } from '../../../core/messages/types.ts';
import { counted } from '../../../core/util/counted.ts';
import { describeProblem, isError, Problems } from '../../../formats/problems.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import { isPreview } from '../../../platform/nodes/preview-options.ts';
import { progressBefore } from '../../../platform/study/progress.ts';
import { everyNameOf } from '../../../platform/study/tag-names.ts';
import { withFewerOptions } from '../game/fewer-options.ts';
import { type Game, loadGame } from '../game/game.ts';
import { languageGaps } from '../game/language-gaps.ts';
import { gameFor } from '../game/tagged-game.ts';
import { restorePlay } from './checkpoint.ts';
import { Controller, type Outputs } from './controller.ts';
import { findUnaskableProbes } from './measures/probe.ts';
import { readPreview } from './preview.ts';

const MAX_ERRORS_SHOWN = 10;

async function readGame({ content, settings }: NodeContext): Promise<Game> {
  const problems = new Problems();
  const listener = { ...settings.child, participant: settings.participant };
  const game = await loadGame(await content(), isDemo(settings) ? 'demo' : settings.session, problems, listener);
  findUnaskableProbes(game, problems);
  const errors = problems.all.filter(isError).map(describeProblem);
  if (errors.length === 0) return game;
  const more = errors.length > MAX_ERRORS_SHOWN ? [`…and ${errors.length - MAX_ERRORS_SHOWN} more.`] : [];
  throw new Error([...errors.slice(0, MAX_ERRORS_SHOWN), ...more].join('\n'));
}

/** Plays a game: the one that `read` gives, which by default is the content's game for this session. */
export async function start(
  context: NodeContext,
  read = isPreview(context.settings) ? readPreview : readGame,
): Promise<void> {
  const { bus, memory, session, settings } = context;
  const [sendLook, sendTurn] = [bus.advertise(STAGE_LOOK), bus.advertise(CHILD_TURN)];
  const outputs: Outputs = {
    toLook: (change) => sendLook({ data: JSON.stringify(change) }),
    toldOfTurn: (news) => sendTurn({ data: JSON.stringify(news) }),
    toTablet: bus.advertise(SAR.command),
    toRobot: bus.advertise(GAME_TOPICS.robotCommand),
    toToucan: bus.advertise(SPEECH_LANGUAGE),
    toVoice: bus.advertise(COMING_LINES),
    toManager: bus.advertise(GAME_TOPICS.state),
  };
  let controller: Controller | undefined;
  let isHidden = false;
  const early: GameCommand[] = [];
  const obey = (message: GameCommand): void => {
    const name = nameOf(GAME_COMMAND, message.command);
    if (message.game !== STORYTELLING) return;
    if (!name) context.log(`Game command ${message.command} is not one from 0 to 6.`);
    else if (controller) controller.obey(name, message.level);
    else if (!early.some(({ command }) => command === message.command)) early.push(message);
  };
  bus.subscribe(GAME_TOPICS.command, obey);
  bus.subscribe(SAR.action, (action) => controller?.play?.hear(action));
  bus.subscribe(ADULT_PRESS, () => controller?.play?.responses.expectAdult());
  bus.subscribe(GAME_TOPICS.robotState, (state) => controller?.play?.voice.hear(state));
  bus.subscribe(CHILD_REQUEST, ({ data }) => controller?.hearChild(data));
  bus.subscribe(STAGE_HIDDEN, ({ data }) => {
    isHidden = data;
    controller?.setHidden(data);
  });
  bus.advertise(STAGE_QUERY)({});

  // A demo can do without its checkpoint, but a session at the wrong level would spoil a study.
  const [wholeGame, history, stored, toldBefore = []] = await Promise.all([
    read(context),
    isDemo(settings) ? undefined : memory.history(),
    memory.loadCheckpoint().catch(() => undefined),
    isDemo(settings) ? undefined : session?.toldBefore(),
  ]);
  const { child } = settings;
  const game = withFewerOptions(
    gameFor(wholeGame, child ? everyNameOf(child, [child.condition, child.phase]) : []),
    child?.supports?.max_options,
  );
  const progress = history && progressBefore(settings.session, history, game.threshold, child);
  const unknown = progress?.chosen?.stories.filter((name) => !game.stories.some((story) => story.name === name)) ?? [];
  if (unknown.length > 0)
    session?.warn(
      `The chosen stories ${unknown.join(', ')} are not in this tablet’s content.`,
      'The game chooses others.',
    );
  for (const { text, tip } of isPreview(settings) ? [] : languageGaps(game, child ?? {})) session?.warn(text, tip);
  context.report(progress ? `Level ${progress.level}` : 'Demo');
  const { play, lost } = await restorePlay(game, stored);
  controller = new Controller(context, game, progress, outputs);
  controller.setHidden(isHidden);
  const told = [...new Set([...(lost?.state.told ?? []), ...toldBefore])];
  if (progress && !play && (lost || told.length > 0)) {
    const cause = lost?.cause ?? 'this tablet does not have its place';
    session?.warn(
      `Session ${settings.session} could not be resumed, as ${cause}.`,
      `It starts again, and the ${counted(told.length, 'story', 'stories')} already told count toward its limit.`,
    );
    controller.usedUp = { told, elapsedMs: lost?.state.elapsedMs ?? 0 };
  }
  controller.open(play);
  early.forEach(obey);
}
