import { limitLog } from './limit-log.ts';
import type { NodeContext } from './node.ts';
import { type Options, type OptionValues, readOptions } from './options.ts';
import { pacedSpeaker } from './paced-speaker.ts';
import { realTime } from './real-time.ts';

/** A node's context with its options read, and with a log and a speaker that stand up to a flood. */
export function setUp<Declared extends Options>(
  node: string,
  declared: Declared,
  context: NodeContext,
): NodeContext & { options: OptionValues<Declared> } {
  const clock = realTime(context);
  return {
    ...context,
    options: readOptions(node, declared, context.settings),
    log: limitLog(clock, context.log),
    speaker: pacedSpeaker(clock, context.speaker),
  };
}
