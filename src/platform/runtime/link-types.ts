import type { Link } from '../../core/bus/link.ts';
import type { Alert, Alerts } from '../client/alerts.ts';
import type { Settings } from '../client/settings.ts';

/** Why a bridge that answers carries none of the tablet's messages, if that is so. */
export function typeProblem({ types }: Link, { rosbridge, package: name, ros }: Settings): Alert | undefined {
  if (types === 'no package')
    return {
      text: `The bridge at ${rosbridge} has no ${name} package, so no command or touch gets through.`,
      tip: `Build ${name}, source its workspace, and start rosbridge again. If it has another name there, give package=NAME.`,
    };
  if (types !== 'other fields') return undefined;
  return {
    text: `The bridge at ${rosbridge} has other fields in ${name}, so no touch gets through.`,
    tip: `If it is not ROS ${ros}, give ros=${ros === 1 ? 2 : 1}. Otherwise update ${name} there.`,
  };
}

export function alertOnTypes(link: Link, settings: Settings, alerts: Alerts): void {
  link.typesChanged.listen(() => alerts.set('link types', typeProblem(link, settings)));
}
