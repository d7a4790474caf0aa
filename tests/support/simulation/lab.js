import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { opalCli } from '../cli.js';
import { tempFolder } from '../files.js';
import { rowsOf } from '../records.js';
import { contentFor } from './content.js';

const LEVEL_UP_ACCURACY = 0.75;
const TOP_LEVEL = 10;

function earnsLevel({ questions }) {
  const presses = questions.filter(({ type }) => type === 'emotion').flatMap(({ tries }) => tries);
  return presses.filter(({ isRight }) => isRight).length / presses.length >= LEVEL_UP_ACCURACY;
}

/** One study: its server, and the lab's own account of its children and of what they did. */
export class Lab {
  data = tempFolder();
  children = new Map();
  sessions = [];
  /** Of everyone who was ever on the roster. */
  names = [];

  constructor(name, conditions) {
    Object.assign(this, { name, conditions, token: `operator-of-${name}` });
  }

  async open(serve, rosbridge) {
    const { data, token, conditions } = this;
    this.server = await serve({ data, token, rosbridge, content: contentFor(conditions) });
  }

  get id() {
    return JSON.parse(readFileSync(join(this.data, 'study.json'), 'utf8')).id;
  }

  /** Only an allocation is read back from the roster, and only once, so that a later change would show. */
  async enrol(csv) {
    const file = join(tempFolder({ 'roster.csv': csv }), 'roster.csv');
    const added = await opalCli('roster', file, '--data', this.data, '--conditions', this.conditions.join());
    expect(added, added.stderr).toMatchObject({ code: 0 });
    const listed = rowsOf((await opalCli('roster', '--data', this.data)).stdout);
    for (const row of rowsOf(csv)) {
      const { condition, allocatedBy } = this.children.get(row.participant) ?? {
        condition: row.condition || listed.find(({ participant }) => participant === row.participant).condition,
        allocatedBy: row.condition ? 'hand' : 'blocks',
      };
      this.children.set(row.participant, { ...row, condition, allocatedBy });
      this.names.push(row.name, row.guardian, row.sibling);
    }
  }

  conditionsIn(stratum) {
    return [...this.children.values()].filter((child) => child.stratum === stratum).map(({ condition }) => condition);
  }

  sessionsOf(participant) {
    return this.sessions.filter(({ child }) => child.participant === participant);
  }

  /** Starts the log of a child's next session, with the number and level that the manual promises. */
  logSession(participant, details) {
    const [child, earlier] = [this.children.get(participant), this.sessionsOf(participant)];
    const last = earlier.findLast(({ isUnderController }) => !isUnderController);
    const isHeld = child.hold_level === 'yes';
    const level = last
      ? Math.min(TOP_LEVEL, last.level + Number(!isHeld && earnsLevel(last)))
      : Number(child.level || 1);
    const levelFrom = !last && child.level ? 'roster' : isHeld ? 'held' : 'answers';
    const counts = { touches: 0, markers: 0, notes: 0, loads: 1 };
    this.sessions.push({ child, number: earlier.length + 1, level, levelFrom, questions: [], ...counts, ...details });
    return this.sessions.at(-1);
  }

  forget(participant) {
    this.children.delete(participant);
    this.sessions = this.sessions.filter(({ child }) => child.participant !== participant);
  }

  async #read(path) {
    const headers = { Authorization: `Bearer ${this.token}` };
    return (await fetch(`${this.server.url}data/v1/${path}`, { headers })).text();
  }

  /** Whether the record that closes a session has reached the server. */
  async holds({ child, number }) {
    const runs = JSON.parse(await this.#read('runs')).filter(
      ({ participant, session }) => participant === child.participant && session === number,
    );
    const read = ({ participant, session, run }) =>
      this.#read(`records?${new URLSearchParams({ participant, session, run })}`);
    return (await Promise.all(runs.map(read))).join('').includes('"event":"closed"');
  }
}
