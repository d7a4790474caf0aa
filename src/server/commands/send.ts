import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { WebSocket } from 'ws';
import { bridgeUrl } from '../../bus/address.ts';
import { DEFAULT_DIALECT, type Dialect, wireName, wireType } from '../../bus/dialect.ts';
import { decodeText } from '../../content/files/text.ts';
import { COMMAND, type CommandName, commandNamed, nameOf } from '../../messages/constants.ts';
import { describeRefusal, isRefusal, parseCommand } from '../../messages/parse-command.ts';
import { stampNow } from '../../messages/stamp.ts';
import { FAMILY_NAMES, type Topic, topicFamily } from '../../messages/topics.ts';
import { messageOf, quote } from '../../util/errors.ts';
import { suggestion } from '../../util/spelling.ts';
import { AUTHORITY_CERTIFICATE_FILE, readSecret, savedToken } from '../home.ts';

const ANSWER_TIMEOUT_MS = 4000;
// On ROS 1, subscribers take a moment to find a new publisher.
const SETTLE_MS = 500;

export const usage = `opal send COMMAND [PROPERTIES or @FILE] [options]
  Sends one command by name, and prints the keyframe for REQUEST_KEYFRAME.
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

async function readProperties(text: string): Promise<string> {
  if (!text.startsWith('@')) return text;
  const bytes = await readFile(text.slice(1)).catch((error) => {
    throw new Error(`Cannot read ${text.slice(1)}: ${messageOf(error)}`);
  });
  return decodeText(bytes);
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

async function hearKeyframe(socket: WebSocket): Promise<unknown[]> {
  const [data] = await once(socket, 'message', { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) }).catch(() => {
    throw new Error('No tablet answered. Open the app with ?rosbridge=/rosbridge, or with the address of this bridge.');
  });
  return (JSON.parse(String(data)).msg.objects as string[]).map((object) => JSON.parse(object));
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const name = readCommand(positionals[0]);
  const properties = await readProperties(positionals.slice(1).join(' '));
  const parsed = parseCommand(COMMAND[name], properties);
  if (isRefusal(parsed)) throw new Error(describeRefusal(parsed));
  const profile = FAMILY_NAMES.find((each) => each === values.profile);
  if (!profile) throw new Error(`--profile must be one of ${FAMILY_NAMES.join(', ')}, not ${quote(values.profile)}.`);
  const family = topicFamily(profile);
  const dialect: Dialect = { ...DEFAULT_DIALECT, namespace: values.namespace, package: values.package };

  const { socket, isHub } = await connect(values.rosbridge);
  const send = (op: string, topic: Topic, rest: object): void =>
    socket.send(JSON.stringify({ op, topic: wireName(topic, dialect), ...rest }));
  try {
    send('advertise', family.command, { type: wireType(family.command, dialect) });
    if (name === 'REQUEST_KEYFRAME') send('subscribe', family.scene, { type: wireType(family.scene, dialect) });
    if (!isHub) await sleep(SETTLE_MS);
    send('publish', family.command, {
      msg: { header: { stamp: stampNow(), frame_id: '' }, command: COMMAND[name], properties },
    });
    if (name === 'REQUEST_KEYFRAME') console.log(JSON.stringify(await hearKeyframe(socket), null, 2));
    else if (!isHub) await sleep(SETTLE_MS / 2);
  } finally {
    socket.close();
  }
  return 0;
}
