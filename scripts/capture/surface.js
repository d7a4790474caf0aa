import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_NAMES, startServer } from 'opal-tablet';
import { tempFolder, writeFiles } from '../../tests/support/files.js';
import { LAN, opalCommandIn } from '../../tests/support/releases/command.js';
import { describeExports } from '../../tests/support/releases/exports.js';
import { describePage } from '../../tests/support/releases/page-shapes.js';
import { describeRoutes } from '../../tests/support/releases/routes.js';
import { driverFor, statusOf, visit, watchDeclarations } from '../../tests/support/releases/tablet.js';
import { toJson } from './json.js';

/** Saves what the build offers to programs. */

const TOPIC_ROLES = ['command', 'action', 'scene', 'storybook', 'audio', 'log', 'speech_result'];
// A page declares its last topics a moment after it is ready.
const DECLARING_MS = 1500;

/** Each command's flags, as `--help` lists them, and whether each takes a value. */
async function describeCommands(opal) {
  const commands = {};
  for (const usage of (await opal.run('--help')).stdout.split(/\n+(?=opal )/)) {
    const listed = usage.split('\n').filter((line) => /^(opal |\s+-)/.test(line));
    const flags = listed.flatMap((line) => [
      ...line
        .trim()
        .split('  ')[0]
        .matchAll(/(?<=^|[ []) ?(--?[a-z][\w-]*)(,| [A-Z])?/g),
    ]);
    commands[usage.split(/\s/)[1]] = Object.fromEntries(flags.map(([, flag, value]) => [flag, value !== undefined]));
  }
  return commands;
}

/** URLs that between them give every node option, and every parameter that changes a topic. */
function topicQueries(nodeOptions) {
  const nodes = NODE_NAMES.join(',');
  const moved = Object.entries(nodeOptions).map(([name, usual]) => [
    name,
    /(topic|action)$/.test(name) ? `/moved/${name.replace('.', '/')}` : usual,
  ]);
  const renamed = TOPIC_ROLES.map((role) => [`${role}_topic`, `/renamed/${role}`]);
  return {
    'every node': { nodes },
    'every node option, and renamed topics': { nodes, profile: 'rr', ...Object.fromEntries([...moved, ...renamed]) },
    'another robot': { extra_nodes: 'force', robot: 'tega', namespace: 'lab', package: 'opal_msgs', profile: 'sar' },
  };
}

async function describeTopics(newPage, url, nodeOptions) {
  const described = {};
  for (const [name, parameters] of Object.entries(topicQueries(nodeOptions))) {
    const page = await newPage();
    const declared = watchDeclarations(page);
    const query = { rosbridge: '/rosbridge', ...parameters };
    await visit({ page, appUrl: url }, query);
    await page.waitForTimeout(DECLARING_MS);
    // Copied now, as asking for the status declares topics of its own.
    described[name] = { query, declared: { ...declared } };
    const nodes = Object.entries((await statusOf(page)).nodes).map(([node, { state }]) => [node, { state }]);
    described[name].nodes = Object.fromEntries(nodes);
    await page.close();
  }
  return described;
}

export async function captureSurface(folder, newPage) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const save = (name, value) => writeFiles(folder, { [`surface/${name}.json`]: toJson(value) });
  const [content, data] = [join(folder, 'content'), tempFolder()];
  const opal = opalCommandIn({ home: join(folder, 'home') });
  const exports = await describeExports();
  save('exports', exports);
  save('commands', await describeCommands(opal));

  cpSync(join(folder, 'data'), data, { recursive: true });
  try {
    const url = await opal.serve(...LAN, '--data', data, '--content', content);
    save('routes', await describeRoutes(url, read('home/token-v1').trim(), read('deleted-records.jsonl')));
  } finally {
    await opal.stopServers();
  }

  const server = await startServer({ port: 0 });
  save('topics', await describeTopics(newPage, server.url, exports.nodeOptions));
  save('page', await describePage(await driverFor(await newPage(), server.url)));
  await server.close();
}
