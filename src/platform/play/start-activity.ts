import { GAME_COMMAND, nameOf, STORYTELLING } from '../../core/messages/constants.ts';
import {
  ADULT_PRESS,
  CHILD_REQUEST,
  CONSOLE_FRAME,
  GAME_TOPICS,
  SAR,
  STAGE_HIDDEN,
  STAGE_QUERY,
} from '../../core/messages/topics.ts';
import type { GameCommand } from '../../core/messages/types.ts';
import type { NodeContext } from '../nodes/node.ts';
import { PREVIEW_STEP } from '../nodes/preview-options.ts';
import type { FindActivity } from './activity.ts';
import { openAlone } from './alone.ts';
import { Controller } from './controller.ts';
import { advertiseOutputs } from './outputs.ts';

/** Runs an activity as a node: it obeys GameCommands, and reports GameStates. One with no SAR number is game 0. */
export async function startActivity(context: NodeContext, name: string, find: FindActivity): Promise<void> {
  const { bus } = context;
  const outputs = advertiseOutputs(context);
  const toManager = bus.advertise(GAME_TOPICS.state);
  let controller: Controller | undefined;
  let isHidden = false;
  /** The commands that came before the activity had loaded, each once. */
  const early: GameCommand[] = [];
  const obey = (message: GameCommand): void => {
    const command = nameOf(GAME_COMMAND, message.command);
    if (!controller) {
      if (!early.some((other) => other.command === message.command && other.game === message.game)) early.push(message);
    } else if (message.game !== controller.game) return;
    else if (command) controller.obey(command, message.level, message.header.frame_id === CONSOLE_FRAME);
    else context.log(`Game command ${message.command} is not one from 0 to 6.`);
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

  const activity = await find(name);
  const mayBePlanned = context.settings.child?.planning || PREVIEW_STEP in context.settings.options;
  const planned = mayBePlanned ? await (await import('./plan/open-plan.ts')).openPlan(context, find) : undefined;
  const program = planned ?? (await (activity.open?.(context, find) ?? openAlone(activity, context)));
  controller = new Controller(context, program, { ...outputs, toManager }, activity.game ?? STORYTELLING);
  controller.setHidden(isHidden);
  controller.open();
  early.forEach(obey);
}
