import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { tempFolder } from '../files.js';

const OPAL = fileURLToPath(new URL('../../../bin/opal.js', import.meta.url));

/** The built `opal` command, with its own home and working folder. `preload` is a script to run before it. */
export function opalCommandIn({ home = tempFolder(), cwd = tempFolder(), env = { OPAL_HOME: home }, preload } = {}) {
  const servers = [];

  function start(args) {
    const flags = preload ? ['--import', `data:text/javascript,${encodeURIComponent(preload)}`] : [];
    const child = spawn(process.execPath, [...flags, OPAL, ...args], { cwd, env: { ...process.env, ...env } });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    return { child, output, closed: once(child, 'close') };
  }

  return {
    async run(...args) {
      const { output, closed } = start(args);
      const [code] = await closed;
      return { code, ...output };
    },
    /** Serves on a free port, and resolves with its address, less any token. */
    async serve(...args) {
      const { child, output, closed } = start(['serve', '--port', '0', ...args]);
      servers.push({ child, closed });
      const address = () => /https?:\/\/[^/\s]+\//.exec(output.stdout)?.[0];
      const printed = new Promise((resolve) => child.stdout.on('data', () => address() && resolve()));
      await Promise.race([printed, closed]);
      if (!address()) throw new Error(`opal serve did not start: ${output.stderr}`);
      return address();
    },
    stopServers: () => Promise.all(servers.splice(0).map(({ child, closed }) => child.kill() && closed)),
  };
}

/** With `--lan`, for its token, but still out of the network's reach. */
export const LAN = ['--lan', '--host', '127.0.0.1'];

export const bridgeOf = (url) => `${url.replace('http', 'ws')}rosbridge`;
