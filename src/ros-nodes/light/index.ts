import { topic } from '../../core/messages/topics.ts';
import { every } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import type { NodeContext } from '../../platform/nodes/node.ts';
import { rateOption, topicOption, wholeOption } from '../../platform/nodes/options.ts';
import { setUp } from '../../platform/nodes/set-up.ts';
import { type Frame, measure } from './measure.ts';

const DAYLIGHT_CYCLE_S = 20;

export const OPTIONS = {
  topic: topicOption('/light_sensor_plugin/lightSensor'),
  image_topic: topicOption(''),
  window: wholeOption(6, 1, 64),
  rate: rateOption(5),
};

/** A grainy grey wall, whose light slowly rises and falls. */
function syntheticFrame(side: number, seconds: number, random: () => number): Frame {
  const level = 128 + 80 * Math.sin((2 * Math.PI * seconds) / DAYLIGHT_CYCLE_S);
  const data = Array.from({ length: side * side }, () => Math.round(level + (random() - 0.5) * 24));
  return { width: side, height: side, encoding: 'mono8', step: side, data };
}

/** A light sensor made of a camera: the one on `image_topic`, or else a synthetic one. */
export function start(context: NodeContext): void {
  const { bus, clock, random, options, log, report } = setUp('light', OPTIONS, context);
  const publish = bus.advertise(topic(options.topic, 'sensor_msgs/Illuminance'));
  if (options.image_topic === '') {
    let frames = 0;
    every(clock, 1000 / options.rate, () =>
      publish(measure(syntheticFrame(options.window, frames++ / options.rate, random), options.window)),
    );
    report(`A synthetic camera, at ${options.rate} Hz on ${options.topic}`);
    return;
  }
  bus.subscribe(topic(options.image_topic, 'sensor_msgs/Image'), (image) => {
    try {
      const { stamp, frame_id } = image.header;
      publish({ header: stamp.secs > 0 ? image.header : { frame_id }, ...measure(image, options.window) });
      report(`Measuring ${options.image_topic}`);
    } catch (error) {
      const problem = `A frame on ${options.image_topic} was skipped: ${messageOf(error)}`;
      log(problem);
      report(problem);
    }
  });
  report(`No frame yet on ${options.image_topic}`);
}
