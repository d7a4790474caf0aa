import { cpSync, rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { startServer } from '../../src/apps/server/server.ts';
import { toLines } from '../../src/core/journal/lines.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { tempFolder } from './files.js';
import { answer, runOf, snapshot, story } from './records.js';

export const OPERATOR = 'secret';

export const change = (edit) => stampEdits([edit], 'test');
export const enrol = (participant, cells = {}) => change({ kind: 'enrol', participant, cells });
export const recordsOf = (participant, run = `run-${participant}`) =>
  runOf([snapshot(), story('story-hello'), answer('sad', 'sad')], { participant, run });
export const played = (participant) => toLines(recordsOf(participant));

/** A server with a token, for a unit test. `printed` is what it would show in the terminal. */
export async function serveData({ data = tempFolder(), ...options } = {}) {
  const printed = [];
  const server = await startServer({ port: 0, data, token: OPERATOR, log: (text) => printed.push(text), ...options });
  let closing;
  const close = () => {
    closing ??= server.close();
    return closing;
  };
  onTestFinished(close);
  const get = (token, path) => fetch(server.url + path, { headers: { Authorization: `Bearer ${token}` } });
  const ask = (token, path, body) =>
    fetch(`${server.url}data/v1/${path}`, {
      headers: { Authorization: `Bearer ${token}` },
      ...(body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
  const json = async (...args) => (await ask(...args)).json();
  return {
    ...server,
    close,
    data,
    printed,
    get,
    ask,
    json,
    pair: async (device, more) => (await json(server.tabletToken, 'pair', { device, name: device, ...more })).token,
    roster: (token, request) => json(token, 'roster', { changes: [], ...request }),
    statusOf: async (token) => (await get(token, 'access')).status,
    whoHasRecords: async () => [...new Set((await json(OPERATOR, 'runs')).map((run) => run.participant))].sort(),
    socketUrl: (token, path = 'console') => `ws://localhost:${server.port}/${path}?token=${token}`,
  };
}

/** Copies a data folder, and gives the function that puts the copy back. */
export function copyOf(data) {
  const copy = tempFolder();
  cpSync(data, copy, { recursive: true });
  const putBack = () => {
    rmSync(data, { recursive: true });
    cpSync(copy, data, { recursive: true });
  };
  return Object.assign(putBack, { folder: copy });
}
