import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Gives a display's name. Xvfb picks a free one, and writes its number when it is ready. */
async function startDisplay(start) {
  const xvfb = start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp']);
  const [number] = await once(xvfb.stdout, 'data');
  return `:${String(number).trim()}`;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit answered ${new URL(url).pathname} with ${value.error}: ${value.message}`);
  return value;
}

/** WebKitGTK's MiniBrowser on a display of its own, by classic WebDriver. `tab.js` describes what this gives. */
export async function launchWebKit({ home, onClose }) {
  function start(program, args, env) {
    // In a group of its own, so that the browser's processes end with the driver.
    const child = spawn(program, args, {
      env: { ...process.env, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const end = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid);
    process.on('exit', end);
    onClose(() => {
      process.off('exit', end);
      end();
    });
    return child;
  }

  const [DISPLAY, port] = await Promise.all([startDisplay(start), freePort()]);
  start('WebKitWebDriver', [`--port=${port}`], { DISPLAY, HOME: home, NO_AT_BRIDGE: '1' }).stdout.resume();
  const driver = `http://127.0.0.1:${port}`;
  await expect.poll(() => request('GET', `${driver}/status`).catch(String)).toMatchObject({ ready: true });
  const { sessionId, capabilities } = await request('POST', `${driver}/session`, {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  });
  const post = (path, body = {}) => request('POST', `${driver}/session/${sessionId}/${path}`, body);
  await post('window/rect', { width: 1280, height: 840 });

  // Asked for touch, this driver sends mouse events all the same.
  const parameters = { pointerType: 'mouse' };
  const act = (...actions) => post('actions', { actions: [{ type: 'pointer', id: 'hand', parameters, actions }] });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x, y, duration: 0 });
  return {
    version: capabilities.browserVersion,
    pointerType: parameters.pointerType,
    goto: (url) => post('url', { url }),
    run: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await request('GET', `${driver}/session/${sessionId}/screenshot`), 'base64'),
    click: (pixel) => act(moveTo(pixel), DOWN, UP),
    down: (pixel) => act(moveTo(pixel), DOWN),
    move: (pixel) => act(moveTo(pixel)),
    up: () => act(UP),
    type(text) {
      const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    async pickFile(selector, path) {
      const input = await post('element', { using: 'css selector', value: selector });
      await post(`element/${input[ELEMENT]}/value`, { text: path });
    },
  };
}
