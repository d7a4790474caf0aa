import { type Topic, topic } from './topics.ts';

/** What consoles and tablets talk on. remote/protocol.ts says what they say. */
export const CONSOLE_TOPICS = {
  control: topic('/opal/console/control', 'std_msgs/String'),
  status: topic('/opal/console/status', 'std_msgs/String'),
  samples: topic('/opal/console/samples', 'std_msgs/String'),
  stream: topic('/opal/console/stream', 'std_msgs/String'),
} as const;

export function isConsoleTopic({ name }: Pick<Topic, 'name'>): boolean {
  return name.startsWith('/opal/console/');
}
