import type { Message, MessageType } from '../../core/messages/types.ts';
import type { NodeName } from '../../ros-nodes/registry.ts';

export interface Sensor {
  /** No two nodes publish the same type, so it tells their samples apart whatever their topics are called. */
  type: MessageType;
  labels: string[];
  read(message: never): number[];
}

function sensor<T extends MessageType>(type: T, labels: string[], read: (message: Message<T>) => number[]): Sensor {
  return { type, labels, read };
}

const SPEEDS = ['speed', 'turn'];
const speedsOf = ({ linear, angular }: Message<'geometry_msgs/Twist'>): number[] => [linear.x, angular.z];

/** The nodes that the console plots. */
export const SENSORS: Partial<Record<NodeName, Sensor>> = {
  microphone: sensor('std_msgs/Int32', ['utterance'], ({ data }) => [data]),
  force: sensor('std_msgs/Float32', ['force'], ({ data }) => [data]),
  light: sensor('sensor_msgs/Illuminance', ['mean'], ({ illuminance }) => [illuminance]),
  base: sensor('nav_msgs/Odometry', SPEEDS, ({ twist }) => speedsOf(twist.twist)),
  pose2d: sensor('geometry_msgs/Pose2D', ['x', 'y', 'yaw'], ({ x, y, theta }) => [x, y, theta]),
  goto: sensor('geometry_msgs/Twist', SPEEDS, speedsOf),
};
