// node run.mjs [--port 8080] [--policy FILE] [--rosbridge URL] [--fast] [SCENARIO.json ...]
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Bus, bridgeUrl, Link, startServer } from 'opal-tablet';
import { startActivity } from './activity.mjs';
import { readScenario } from './scenario.mjs';
import { connectTablet } from './tablet.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function serve(port) {
  const { url } = await startServer({ port, content: here('content') }).catch((error) => {
    throw new Error(`Cannot serve on port ${port}: ${error.message}. Give another with --port.`);
  });
  console.log(`Open ${url}?rosbridge=/rosbridge&nodes=sound`);
  return `${url.replace('http', 'ws')}rosbridge`;
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string', default: '8080' },
      policy: { type: 'string', default: here('policy.mjs') },
      rosbridge: { type: 'string' },
      fast: { type: 'boolean' },
    },
  });
  const samples = ['banana', 'chocolate', 'diary'].map((name) => here(`scenarios/${name}.json`));
  const scenarios = (positionals.length > 0 ? positionals : samples).map(readScenario);
  const { default: policy } = await import(pathToFileURL(values.policy));
  if (typeof policy !== 'function') throw new Error(`${values.policy} must export a function as its default.`);

  const bus = new Bus();
  startActivity(connectTablet(bus), { scenarios, policy, log: console.log, glideMs: values.fast ? 0 : undefined });
  const link = new Link(bus, values.rosbridge ? bridgeUrl(values.rosbridge) : await serve(Number(values.port)));
  link.changed.listen((state) => console.log(`The link is ${state}.`));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
