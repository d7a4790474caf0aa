import { ACTIVITY_NAMES } from '../../activities/list.ts';
import { bridgeUrl } from '../../core/bus/address.ts';
import { DEFAULT_DIALECT, type Dialect } from '../../core/bus/dialect.ts';
import { CONTROLLER } from '../../core/journal/game-turns.ts';
import { FAMILY_NAMES, type FamilyName, isTopicName, TOPIC_ROLES, type TopicRole } from '../../core/messages/topics.ts';
import { RULES_NAMES, type RulesName, type SidekickMode } from '../../core/stage/state.ts';
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { languageTag } from '../../formats/language-tag.ts';
import { NODE_NAMES, STAND_INS } from '../../ros-nodes/registry.ts';
import { TELLINGS, type Telling } from '../content/telling.ts';
import { MAX_LEVEL } from '../study/levels.ts';
import { readSupports, type Supports } from '../study/supports.ts';
import type { Renderer } from '../view/painter.ts';

/** Settings as text, by the names of their URL parameters. This is also how they are saved. */
export type Parameters = Record<string, string>;

export interface Settings extends Dialect {
  /** As typed. Empty for none. */
  rosbridge: string;
  /** Built-in nodes, and the user's own. */
  nodes: string[];
  /** The one of `nodes` that is an activity. Empty for none. */
  activity: string;
  /** The names of the lab's own activities. Each takes the place of any bundled one of its name. */
  ownActivities: readonly string[];
  participant: string;
  session: number;
  /** The level for this session alone. */
  level: number | undefined;
  profile: 'any' | FamilyName;
  /** New names for topics of the profile's family. */
  topics: Partial<Record<TopicRole, string>>;
  /** Whether log lines are published. They are journalled regardless. */
  log: boolean;
  sidekick: SidekickMode;
  /** The book that a session opens on. Empty for none. */
  book: string;
  stage: RulesName;
  renderer: Renderer;
  speed: number;
  seed: string;
  /** What the console calls this tablet. Empty for the device's id. */
  name: string;
  robot: string;
  voice: string;
  /** Stands in for the study's language. Empty for none. */
  language: string;
  telling: Telling;
  supports: Supports;
  options: Record<string, string>;
}

const MAX_SPEED = 1000;

/** Reads one parameter at a time. A bad value gets its default, and a line in `problems`. */
class Reader {
  readonly problems: string[] = [];
  readonly #parameters: Parameters;

  constructor(parameters: Parameters) {
    this.#parameters = parameters;
  }

  text(key: string, fallback = '', isValid: (value: string) => boolean = () => true, expected = ''): string {
    const value = this.#parameters[key]?.trim() ?? '';
    if (value === '' || isValid(value)) return value || fallback;
    this.problems.push(`The setting ${key} must be ${expected}, not ${quote(value)}.`);
    return fallback;
  }

  /** The first choice is the default. */
  choice<Value extends string>(key: string, choices: readonly [Value, ...Value[]]): Value {
    const isChoice = (value: string): boolean => choices.includes(value.toLowerCase() as Value);
    return this.text(key, choices[0], isChoice, `one of ${choices.join(', ')}`).toLowerCase() as Value;
  }

  name(key: string, fallback = ''): string {
    return this.text(key, fallback, isTopicName, 'a ROS name: letters, digits, _ and /, starting with a letter');
  }

  nodes(key: string, known: readonly string[]): string[] {
    const names = this.text(key)
      .toLowerCase()
      .split(/[\s,]+/)
      .filter((name) => name !== '' && name !== 'none');
    for (const name of names.filter((each) => !known.includes(each))) {
      this.problems.push(`There is no node named ${quote(name)}.${suggestion(name, known)}`);
    }
    return known.filter((name) => names.includes(name));
  }
}

/** `activity=NAME` takes the place of any other activity, and brings a manager to start it. */
function readNodes(
  read: Reader,
  parameters: Parameters,
  own: { nodes: readonly string[]; activities: readonly string[] },
): Pick<Settings, 'nodes' | 'activity' | 'ownActivities'> {
  const activities = [...ACTIVITY_NAMES.filter((name) => !own.nodes.includes(name)), ...own.activities];
  const known = [...new Set([...NODE_NAMES, ...activities, ...own.nodes])];
  // An unknown name is kept, and fails to start, so that a child is never given another activity in its place.
  const asked = read.text('activity').toLowerCase();
  const usual = read.text('rosbridge') === '' && asked !== CONTROLLER ? [...activities.slice(0, 1), ...STAND_INS] : [];
  const listed = [...('nodes' in parameters ? read.nodes('nodes', known) : usual), ...read.nodes('extra_nodes', known)];
  const [first = '', second] = new Set(listed.filter((name) => activities.includes(name)));
  // A controller on ROS needs no node in the page, and its own manager starts it.
  const activity = (asked || first) === CONTROLLER ? '' : asked || first;
  if (second && !asked) read.problems.push(`One activity plays at a time, so ${first} does and ${second} does not.`);
  const others = listed.filter((name) => !activities.includes(name));
  const nodes = [...new Set([...(activity ? [activity] : []), ...(asked && activity ? ['manager'] : []), ...others])];
  return { nodes, activity, ownActivities: own.activities };
}

export function readSettings(
  parameters: Parameters,
  ownNodes: readonly string[] = [],
  ownActivities: readonly string[] = [],
): { settings: Settings; problems: string[] } {
  const read = new Reader(parameters);
  const rosbridge = read.text('rosbridge');
  const participant = read.text('participant');
  const isSpeed = (value: string): boolean => Number(value) > 0 && Number(value) <= MAX_SPEED;
  const isLevel = (value: string): boolean => /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= MAX_LEVEL;
  const settings: Settings = {
    rosbridge,
    ...readNodes(read, parameters, { nodes: ownNodes, activities: ownActivities }),
    participant,
    session: Number(
      read.text('session', participant === '' ? '0' : '1', (value) => /^-?\d{1,9}$/.test(value), 'a whole number'),
    ),
    level: Number(read.text('level', '', isLevel, `a whole number from 1 to ${MAX_LEVEL}`)) || undefined,
    profile: read.choice('profile', ['any', ...FAMILY_NAMES]),
    topics: Object.fromEntries(TOPIC_ROLES.map((role) => [role, read.name(`${role}_topic`)])),
    log: read.choice('log', ['on', 'off']) === 'on',
    ros: read.choice('ros', ['1', '2']) === '2' ? 2 : 1,
    package: read.name('package', DEFAULT_DIALECT.package),
    namespace: read.name('namespace'),
    sidekick: read.choice('sidekick', ['auto', 'on', 'off']),
    book: read.text('book'),
    stage: read.choice('stage', RULES_NAMES),
    renderer: read.choice('renderer', ['auto', 'webgl', 'canvas']),
    speed: Number(read.text('speed', '1', isSpeed, `a number above 0, up to ${MAX_SPEED}`)),
    seed: read.text('seed'),
    name: read.text('name'),
    robot: read.name('robot', 'robot'),
    voice: read.text('voice'),
    language: read.text(
      'language',
      '',
      (value) => languageTag(value) !== undefined,
      'a language, such as Spanish or es',
    ),
    telling: read.choice('telling', TELLINGS),
    supports: readSupports(parameters, read.problems),
    options: Object.fromEntries(Object.entries(parameters).filter(([key, value]) => key.includes('.') && value !== '')),
  };
  // An activity lays out its own stage, and relies on blocked touches and on scenes that swap.
  if (settings.activity) Object.assign(settings, { book: '', stage: 'opal' });
  return { settings, problems: read.problems };
}

/** With any of these in its URL, the page goes straight to the stage. */
export function opensStage(parameters: Parameters): boolean {
  return ['rosbridge', 'nodes', 'activity', 'participant'].some((key) => key in parameters);
}

/** The URL to dial. Throws, naming the fix, where the browser would refuse it. */
export function dialableUrl(address: string, page: URL): string {
  const url = new URL(bridgeUrl(address, page.href));
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  if (page.protocol === 'https:' && url.protocol === 'ws:' && !isLoopback) {
    throw new Error(
      `An https page cannot open ${url.href}. Run "opal serve --lan --https --rosbridge ${url.href}" and use the address /rosbridge.`,
    );
  }
  return url.href;
}
