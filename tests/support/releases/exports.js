import { readFileSync } from 'node:fs';
import { setOf } from './compare.js';

/** What the package's entry points give at run time, as JSON. */

const PROSE = ['summary', 'expected'];
const GROWING_LISTS = ['NODE_NAMES', 'enum'];
// Those of Playwright's own that are handed on.
const FOREIGN = ['test', 'expect'];

/** Calls whose answers a program may rely on. */
const CALLS = {
  bridgeUrl: [['robot.example'], ['robot.example:81'], ['https://robot.example/a'], ['/rosbridge']],
  checkMessage: [['std_msgs/Bool', { data: true }]],
  commandNamed: [['highlight'], ['Load_Object'], ['nothing']],
  decodeText: [[Uint8Array.of(0x5a, 0x6f, 0xe9)], [Uint8Array.of(0xff, 0xfe, 0x41, 0)]],
  fieldsOf: [['std_msgs/String']],
  isMessageType: [['std_msgs/Bool'], ['Bool']],
  isRefusal: [[{ name: 'CLEAR', properties: '' }]],
  nameOf: [[{ A: 1, B: 2 }, 2]],
  opalCommand: [['CLEAR'], ['LOAD_OBJECT', { name: 'cat' }]],
  parseCommand: [
    [5, '{"name": "cat", "draggable": "false"}'],
    [7, '{"name": "cat", "moveTo": [1, 2]}'],
    [23, '2'],
  ],
  toMilliseconds: [[{ secs: 2, nsecs: 5_000_000 }]],
  toTime: [[2005]],
  topic: [['a/b', 'std_msgs/Bool']],
  topicFamily: [['opal'], ['sar'], ['rr', { log: '/notes' }]],
};

function describe(value, name) {
  if (typeof value === 'function') {
    const members = FOREIGN.includes(name) ? [] : Object.getOwnPropertyNames(value.prototype ?? {});
    return { isFunction: true, ...setOf(members.filter((member) => member !== 'constructor')) };
  }
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return GROWING_LISTS.includes(name) ? setOf(value) : value.map((item) => describe(item));
  const members = Object.entries(value).filter(([key, member]) => !PROSE.includes(key) && member !== undefined);
  return Object.fromEntries(members.map(([key, member]) => [key, describe(member, key)]));
}

export function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  return Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => name + path.slice(1));
}

/** The default of each `NODE.OPTION` parameter. */
async function nodeOptions(nodes) {
  const all = {};
  for (const [node, { load }] of Object.entries(nodes))
    for (const [option, { usual }] of Object.entries((await load()).OPTIONS ?? {})) all[`${node}.${option}`] = usual;
  return all;
}

export async function describeExports() {
  const opal = await import('opal-tablet');
  const entries = {};
  for (const entry of entryPoints()) {
    const module = await import(entry);
    // What the main entry point gives too is described once.
    const described = Object.entries(module).map(([name, value]) => [
      name,
      module !== opal && value === opal[name] ? 'as in opal-tablet' : describe(value, name),
    ]);
    entries[entry] = Object.fromEntries(described);
  }
  const calls = Object.entries(CALLS).flatMap(([name, each]) =>
    each.map((args) => [`${name}(${JSON.stringify(args).slice(1, -1)})`, describe(opal[name]?.(...args))]),
  );
  const random = opal.seededRandom('seed');
  return {
    entries,
    calls: { ...Object.fromEntries(calls), 'seededRandom("seed")': [random(), random()] },
    nodeOptions: await nodeOptions(opal.NODES),
  };
}
