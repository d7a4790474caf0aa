import { Bus } from '../../core/bus/bus.ts';
import { existsIn } from '../../core/bus/dialect.ts';
import { Link } from '../../core/bus/link.ts';
import { isConsoleTopic } from '../../core/messages/console-topics.ts';
import type { Header } from '../../core/messages/fields.ts';
import { CONSOLE_FRAME, isPageTopic, type Topic } from '../../core/messages/topics.ts';
import { messageOf } from '../../core/util/errors.ts';
import { withToken } from '../client/server.ts';
import { dialableUrl, type Settings } from '../client/settings.ts';
import type { LocalStudy } from '../client/studies.ts';
import { limitLog } from '../nodes/limit-log.ts';
import { alertOnTypes } from './link-types.ts';
import type { SessionParts } from './session-parts.ts';

const FIRST_DIAL_TIMEOUT_MS = 800;
const FIRST_ECHO_TIMEOUT_MS = 200;
/** Short enough for a console, which waits four seconds for a tablet's reply. */
const ANSWER_TIMEOUT_MS = 2000;

/** Throws, naming the fix, for an address that cannot be dialled. */
const urlOf = (address: string): string => withToken(new URL(dialableUrl(address, new URL(location.href)))).href;

function dialRobot(bus: Bus, settings: Settings, study: LocalStudy, onProblem: (text: string) => void): Link {
  // A study's tablet talks to its consoles through its own server, and never on a bridge that others may share.
  const staysOff = (topic: Topic): boolean => isPageTopic(topic) || (study.isServed && isConsoleTopic(topic));
  return new Link(bus, urlOf(settings.rosbridge), {
    ros: settings.ros,
    namespace: settings.namespace,
    package: settings.package,
    carries: (topic) => !staysOff(topic) && existsIn(settings, topic),
    admits: ({ message }) => (message as { header?: Header }).header?.frame_id !== CONSOLE_FRAME,
    onProblem,
    checksTypes: true,
  });
}

/** A session's link to its rosbridge. With no address there is none, and a bad one gets an alert. */
export function openLink(parts: SessionParts, settings: Settings, log: (text: string) => void): Link | undefined {
  if (settings.rosbridge === '') return undefined;
  try {
    const link = dialRobot(parts.bus, settings, parts.roster.study, limitLog(parts.clock, log));
    alertOnTypes(link, settings, parts.alerts);
    return link;
  } catch (error) {
    parts.alerts.set('link address', { text: messageOf(error), tip: 'Change the address under Robot.' });
    return undefined;
  }
}

/** Settles when the bridge has the tablet's subscriptions, or has had its chance. A command sent then is not lost. */
export async function firstDial(link: Link): Promise<void> {
  if (await link.connected(FIRST_DIAL_TIMEOUT_MS)) await link.listening(FIRST_ECHO_TIMEOUT_MS);
}

/** Tries the robot's bridge on a link of its own, which carries nothing. Undefined if it answers. */
export async function whyNoRobot(address: string): Promise<string | undefined> {
  if (address === '') return 'this tablet has no robot’s address';
  let link: Link | undefined;
  try {
    link = new Link(new Bus(), urlOf(address));
    return (await link.connected(ANSWER_TIMEOUT_MS))
      ? undefined
      : `there is no answer from ${address.replace(/\?.*/, '')}`;
  } catch (error) {
    return `its address cannot be used. ${messageOf(error).replace(/\.$/, '')}`;
  } finally {
    link?.close();
  }
}
