import { on, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { WebSocket } from 'ws';
import { bridgeUrl } from '../../../core/bus/address.ts';
import { DEFAULT_DIALECT, type Dialect, wireName, wireType } from '../../../core/bus/dialect.ts';
import { COMMAND, type CommandName, commandNamed, nameOf } from '../../../core/messages/constants.ts';
import { describeRefusal, isRefusal, parseCommand } from '../../../core/messages/parse-command.ts';
import { stampNow } from '../../../core/messages/stamp.ts';
import { FAMILY_NAMES, type Topic, topicFamily } from '../../../core/messages/topics.ts';
import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { parseOrUndefined } from '../disk.ts';
import { AUTHORITY_CERTIFICATE_FILE, readSecret, savedToken } from '../home.ts';
import { SUBSCRIBERS_SERVICE } from '../hub.ts';
import { readProperties } from './send-properties.ts';

const ANSWER_TIMEOUT_MS = 4000;
// On ROS 1, subscribers take a moment to find a new publisher.
const SETTLE_MS = 500;
/** A tablet answers only a command that went wrong, so this is how long silence takes to mean that it went well. */
const COMPLAINT_WAIT_MS = 800;
const HOW_TO_LISTEN = 'Open the app with ?rosbridge=/rosbridge, or with the address of this bridge.';

export const usage = `opal send COMMAND [NAME=VALUE... or PROPERTIES or @FILE] [options]
  Sends one command by name, and prints the keyframe for REQUEST_KEYFRAME. It says so if no tablet
  listens, or one refuses. For example: opal send LOAD_OBJECT name=dragon "position=100,0"
  --rosbridge URL       where to send it (ws://localhost:8080/rosbridge)
  --profile NAME        the topic family: opal (the default), sar or rr
  --namespace NAME      the tablet's namespace, if it has one
  --package NAME        the message package (sar_opal_msgs)`;

const OPTIONS = {
  rosbridge: { type: 'string', default: 'ws://localhost:8080/rosbridge' },
  profile: { type: 'string', default: 'opal' },
  namespace: { type: 'string', default: '' },
  package: { type: 'string', default: DEFAULT_DIALECT.package },
} as const;

function readCommand(text: string | undefined): CommandName {
  const name =
    text === undefined
      ? undefined
      : (commandNamed(text) ?? (/^\d+$/.test(text) ? nameOf(COMMAND, Number(text)) : undefined));
  if (name) return name;
  const help = suggestion(text ?? '', Object.keys(COMMAND)) || ` The commands are ${Object.keys(COMMAND).join(', ')}.`;
  throw new Error(`${text === undefined ? 'Name a command.' : `${quote(text)} is not a command.`}${help}`);
}

/** A server on this machine is given this machine's token, and its local authority is trusted. */
async function connect(address: string): Promise<{ socket: WebSocket; isHub: boolean }> {
  const url = new URL(bridgeUrl(address));
  const isLocal = ['localhost', '127.0.0.1'].includes(url.hostname);
  const token = isLocal ? savedToken() : undefined;
  const socket = new WebSocket(url, {
    handshakeTimeout: ANSWER_TIMEOUT_MS,
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    ca: isLocal ? readSecret(AUTHORITY_CERTIFICATE_FILE) : undefined,
  });
  let isHub = false;
  socket.once('upgrade', ({ headers }) => {
    isHub = headers['x-opal-hub'] !== undefined;
  });
  await once(socket, 'open').catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot connect to ${address} (${error.message || error.code}). Is opal serve or rosbridge running there?`,
    );
  });
  return { socket, isHub };
}

interface BridgeMessage {
  op?: string;
  id?: string;
  result?: boolean;
  values?: { subscribers?: unknown[] };
  msg?: { objects?: string[]; data?: unknown };
}

/** Throws if the hub dropped the command. After a refused type, it still passes one on to a tablet that listens. */
function heedStatus({ id, msg }: BridgeMessage): void {
  if (id === 'publish') throw new Error(`The server dropped the command: ${msg}.`);
  if (id === 'advertise') console.error(`The server refused the command’s type: ${msg}. Check --package.`);
}

/** What the bridge sends from now until the time is up. */
function messagesFor(socket: WebSocket, ms: number): AsyncIterable<BridgeMessage> {
  const arriving = on(socket, 'message', { signal: AbortSignal.timeout(ms) });
  return (async function* () {
    try {
      for await (const [data] of arriving) {
        const message = (parseOrUndefined(String(data)) ?? {}) as BridgeMessage;
        if (message.op === 'status') heedStatus(message);
        else yield message;
      }
    } catch (error) {
      if ((error as Error).name !== 'AbortError') throw error;
    }
  })();
}

async function hearKeyframe(socket: WebSocket): Promise<unknown[]> {
  for await (const { msg } of messagesFor(socket, ANSWER_TIMEOUT_MS))
    if (msg?.objects) return msg.objects.map((object) => JSON.parse(object));
  throw new Error(`No tablet answered. ${HOW_TO_LISTEN}`);
}

/** Prints what tablets log of this command, and throws if one refuses it. A bridge with no rosapi names no listeners. */
async function hearComplaints(socket: WebSocket, name: CommandName, topic: string): Promise<void> {
  const messages = messagesFor(socket, COMPLAINT_WAIT_MS);
  socket.send(JSON.stringify({ op: 'call_service', service: SUBSCRIBERS_SERVICE, args: { topic } }));
  for await (const { op, result, values, msg } of messages) {
    const text = String(msg?.data);
    if (text.startsWith(`${name} refused`)) throw new Error(`The tablet says: ${text}`);
    if (text.startsWith(`${name}:`)) console.error(`The tablet says: ${text}`);
    if (op === 'service_response' && result && values?.subscribers?.length === 0)
      return console.error(`No tablet is listening on ${topic}, so ${name} reached nobody. ${HOW_TO_LISTEN}`);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const name = readCommand(positionals[0]);
  const properties = await readProperties(name, positionals.slice(1));
  const parsed = parseCommand(COMMAND[name], properties);
  if (isRefusal(parsed)) throw new Error(describeRefusal(parsed));
  const profile = FAMILY_NAMES.find((each) => each === values.profile);
  if (!profile) throw new Error(`--profile must be one of ${FAMILY_NAMES.join(', ')}, not ${quote(values.profile)}.`);
  const family = topicFamily(profile);
  const dialect: Dialect = { ...DEFAULT_DIALECT, namespace: values.namespace, package: values.package };

  const { socket, isHub } = await connect(values.rosbridge);
  const send = (op: string, topic: Topic, rest: object): void =>
    socket.send(JSON.stringify({ op, id: op, topic: wireName(topic, dialect), ...rest }));
  try {
    if (isHub) socket.send(JSON.stringify({ op: 'set_level', level: 'error' }));
    send('advertise', family.command, { type: wireType(family.command, dialect) });
    const answers = name === 'REQUEST_KEYFRAME' ? family.scene : family.log;
    send('subscribe', answers, { type: wireType(answers, dialect) });
    if (!isHub) await sleep(SETTLE_MS);
    send('publish', family.command, {
      msg: { header: { stamp: stampNow(), frame_id: '' }, command: COMMAND[name], properties },
    });
    if (name === 'REQUEST_KEYFRAME') console.log(JSON.stringify(await hearKeyframe(socket), null, 2));
    else await hearComplaints(socket, name, wireName(family.command, dialect));
  } finally {
    socket.close();
  }
  return 0;
}
