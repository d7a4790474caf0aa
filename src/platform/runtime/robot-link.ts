import type { Bus } from '../../core/bus/bus.ts';
import { existsIn } from '../../core/bus/dialect.ts';
import { Link } from '../../core/bus/link.ts';
import { isConsoleTopic } from '../../core/messages/console-topics.ts';
import { GAME_COMMAND, ROBOT_COMMAND, STORYTELLING } from '../../core/messages/constants.ts';
import type { Header } from '../../core/messages/fields.ts';
import { CONSOLE_FRAME, GAME_TOPICS, isPageTopic, type Topic } from '../../core/messages/topics.ts';
import { withToken } from '../client/server.ts';
import { dialableUrl, type Settings } from '../client/settings.ts';
import type { LocalStudy } from '../client/studies.ts';

/** A session's link to its rosbridge. Throws, naming the fix, for an address that cannot be dialled. */
export function dialRobot(bus: Bus, settings: Settings, study: LocalStudy, onProblem: (text: string) => void): Link {
  const url = withToken(new URL(dialableUrl(settings.rosbridge, new URL(location.href)))).href;
  // A study's tablet talks to its consoles through its own server, and never on a bridge that others may share.
  const staysOff = (topic: Topic): boolean => isPageTopic(topic) || (study.isServed && isConsoleTopic(topic));
  return new Link(bus, url, {
    ros: settings.ros,
    namespace: settings.namespace,
    package: settings.package,
    carries: (topic) => !staysOff(topic) && existsIn(settings, topic),
    admits: ({ message }) => (message as { header?: Header }).header?.frame_id !== CONSOLE_FRAME,
    onProblem,
    checksTypes: true,
  });
}

// Other tablets on the bridge ignore what has this frame.
const header = { frame_id: CONSOLE_FRAME };

export function interruptRobot(bus: Bus): void {
  bus.publish(GAME_TOPICS.robotCommand, { header, command: ROBOT_COMMAND.DO, interrupt: true });
}

export function pauseController(bus: Bus): void {
  bus.publish(GAME_TOPICS.command, { header, game: STORYTELLING, command: GAME_COMMAND.PAUSE });
}
