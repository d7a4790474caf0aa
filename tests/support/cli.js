import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { tempFolder } from './files.js';

const OPAL = fileURLToPath(new URL('../../bin/opal.js', import.meta.url));

/** Stands in for the user's home, so that tests never touch a real token, authority or data folder. */
export const HOME = tempFolder();

function spawnOpal(args, env = {}) {
  const child = spawn(process.execPath, [OPAL, ...args], {
    cwd: HOME,
    env: { ...process.env, OPAL_HOME: HOME, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  return { child, output, closed: once(child, 'close') };
}

/** Runs the built `opal` command to its end. */
export const opalCli = (...args) => opalCliWith({}, ...args);

export async function opalCliWith(env, ...args) {
  const { output, closed } = spawnOpal(args, env);
  const [code] = await closed;
  return { code, ...output };
}

/** Starts `opal serve` on a free port, and resolves when it has printed its address. */
export async function opalServe(...args) {
  const { child, output, closed } = spawnOpal(['serve', '--port', '0', ...args]);
  await Promise.race([once(child.stdout, 'data'), closed]);
  const url = /https?:\/\/\S+/.exec(output.stdout)?.[0];
  if (!url) throw new Error(`opal serve did not start: ${output.stderr}`);
  const stop = (signal = 'SIGTERM') => child.kill(signal) && closed;
  return { url, output, stop };
}
