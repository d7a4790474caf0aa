import { resolve } from 'node:path';
import { domainToASCII } from 'node:url';
import { parseArgs } from 'node:util';
import { renderUnicodeCompact } from 'uqr';
import { bridgeUrl } from '../../../core/bus/address.ts';
import { quote } from '../../../core/util/errors.ts';
import { localCertificate, type Tls, usersCertificate } from '../certificates.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { accessToken, homePath } from '../home.ts';
import { lanAddresses } from '../lan-addresses.ts';
import { noteServer, refuseSecondServer } from '../running-server.ts';
import { type OpalServer, type ServerOptions, startServer } from '../server.ts';

const REPEAT_AFTER_MS = 30_000;

export const usage = `opal serve [options]
  Serves the app, and a rosbridge endpoint at /rosbridge.
  --port N              the port (8080)
  --content DIR         a folder of your own graphics/, audio/, scripts/ and stories/ (content, in the study's folder)
  --data DIR            the study's folder, with its roster and the tablets' records (./${DEFAULT_DATA_FOLDER})
  --activity FILE       an activity of your own, which tablets play with activity=<its name> (repeatable)
  --node FILE           a node of your own, which tablets run with nodes=<the file's stem> (repeatable)
  --rosbridge URL       pass /rosbridge on to this robot, in place of the embedded hub
  --lan                 let tablets on the network connect, with an access token
  --https               serve https, with a local certificate authority
  --cert FILE --key FILE   serve https with your own certificate
  --host ADDRESS        with --lan, listen on this address only
  --token TEXT          with --lan, use this as the operator's token
  --allow-host NAME     another name that this machine goes by (repeatable)
  --allow-origin URL    a site whose pages may use the socket (repeatable)`;

const OPTIONS = {
  port: { type: 'string', default: '8080' },
  content: { type: 'string' },
  data: { type: 'string', default: DEFAULT_DATA_FOLDER },
  activity: { type: 'string', multiple: true },
  node: { type: 'string', multiple: true },
  rosbridge: { type: 'string' },
  lan: { type: 'boolean' },
  https: { type: 'boolean' },
  cert: { type: 'string' },
  key: { type: 'string' },
  host: { type: 'string' },
  token: { type: 'string' },
  'allow-host': { type: 'string', multiple: true },
  'allow-origin': { type: 'string', multiple: true },
} as const;

/** A tablet redials every second, so the same complaint is printed only now and then. */
function quietLog(): (text: string) => void {
  const recent = new Set<string>();
  setInterval(() => recent.clear(), REPEAT_AFTER_MS).unref();
  return (text) => {
    if (recent.has(text) || recent.size >= 100) return;
    recent.add(text);
    console.error(text);
  };
}

/** PowerShell drops the `--` of `npm start -- --lan`, and npm then takes the flags as its own settings. */
function refuseSwallowedFlags(): void {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const lost = ['lan', 'https', 'data', 'content', 'port', 'rosbridge'].filter(
    (flag) => process.env[`npm_config_${flag}`] !== undefined,
  );
  if (lost.length > 0)
    throw new Error(
      `npm kept ${lost.map((flag) => `--${flag}`).join(' and ')} for itself, as it does in PowerShell. Type npx opal serve in place of npm start, with the same options and no lone --.`,
    );
}

async function readOptions(args: string[]): Promise<ServerOptions & { data: string; host: string }> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const { lan, cert, key, content } = values;
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65_535)
    throw new Error(`--port must be from 0 to 65535, not ${quote(values.port)}.`);
  if ((values.host || values.token) && !lan) throw new Error('--host and --token go with --lan.');
  if (Boolean(cert) !== Boolean(key)) throw new Error('--cert and --key go together.');
  const hosts = [...(values['allow-host'] ?? []), ...(values.host ? [values.host] : [])].map(
    (name) => domainToASCII(name) || name.toLowerCase(),
  );
  let tls: Tls | undefined;
  if (cert && key) tls = await usersCertificate(cert, key);
  else if (values.https) tls = await localCertificate(hosts, console.error);
  return {
    port: Number(values.port),
    host: lan ? (values.host ?? '0.0.0.0') : '127.0.0.1',
    content,
    nodes: values.node,
    activities: values.activity,
    data: resolve(values.data),
    home: homePath('.'),
    rosbridge: values.rosbridge === undefined ? undefined : bridgeUrl(values.rosbridge),
    token: lan ? values.token || accessToken() : undefined,
    hosts,
    origins: values['allow-origin']?.map((origin) => origin.replace(/\/$/, '')),
    tls,
    log: quietLog(),
  };
}

function announce(
  { url, port, tabletToken, pairingCode }: OpalServer,
  { token, host, tls, rosbridge, content, data, nodes = [], activities = [] }: ServerOptions,
): void {
  const query = token ? `?token=${encodeURIComponent(token)}` : '';
  const lines = [
    `Opal Tablet is at ${url}${query}`,
    `  console    ${url}console.html${query}`,
    `  studio     ${url}studio.html${query}`,
    `  rosbridge  ${url.replace('http', 'ws')}rosbridge${query} (${rosbridge ? `passed on to ${rosbridge}` : 'the embedded hub'})`,
    `  data       ${data}`,
    ...(content ? [`  content    ${content}`] : []),
    ...activities.map((file) => `  activity   ${file}`),
    ...nodes.map((file) => `  node       ${file}`),
  ];
  const [likeliest, ...others] = host === '0.0.0.0' ? lanAddresses() : [{ address: host, adapter: '' }];
  const originOf = (address = ''): string => `${tls ? 'https' : 'http'}://${address}:${port}/`;
  const tabletUrl = (address = ''): string =>
    `${originOf(address)}?token=${tabletToken}${rosbridge ? '&rosbridge=/rosbridge' : ''}`;
  if (token && !likeliest) lines.push('', 'This machine is on no network, so no tablet can reach it yet.');
  if (token && likeliest) {
    const { address, adapter } = likeliest;
    if (tls?.authority) lines.push('', `Once on each tablet, install and trust ${originOf(address)}opal-ca.crt`);
    lines.push('', 'On the tablet, scan this or open:', `  ${tabletUrl(address)}`);
    lines.push('', renderUnicodeCompact(tabletUrl(address), { border: 2 }));
    if (others.length > 0)
      lines.push(
        '',
        `That is this computer's address on ${adapter}. If the tablet cannot reach it, open one of its others.`,
        'You can leave out all from the ? on, and type the pairing code.',
        ...others.map((other) => `  ${tabletUrl(other.address)}  (${other.adapter})`),
      );
    lines.push('', `If the app asks for a pairing code: ${pairingCode}`);
  }
  console.log(lines.join('\n'));
}

export async function run(args: string[]): Promise<number> {
  refuseSwallowedFlags();
  const options = await readOptions(args);
  await refuseSecondServer(options.data);
  const server = await startServer(options).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${options.port} is in use. Stop what uses it, or give another with --port.`)
      : error;
  });
  await noteServer(options.data, { url: server.url, host: options.host, port: server.port });
  // Two that start at once both pass the first check.
  await refuseSecondServer(options.data).catch(async (error) => {
    await server.close();
    throw error;
  });
  announce(server, options);
  return 0;
}
