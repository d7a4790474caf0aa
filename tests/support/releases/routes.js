import { parseLines, recordsByName, setOf } from './compare.js';

/** How a server answers, given a release's data folder, content folder and token. It changes the data folder. */
export async function describeRoutes(url, token, deletedRecords) {
  const answers = {};

  /** `keep` picks what of the body is promised. */
  async function ask(path, keep = () => undefined, { label = path, body, headers } = {}) {
    const method = body === undefined ? 'GET' : 'POST';
    const response = await fetch(url + path, {
      method,
      body,
      headers: headers ?? { Authorization: `Bearer ${token}` },
    });
    const text = await response.text();
    const type = response.ok ? response.headers.get('Content-Type')?.split(';')[0] : undefined;
    answers[`${method} /${label}`] = { status: response.status, type, body: response.ok ? keep(text) : undefined };
    return { text, tag: response.headers.get('ETag') };
  }

  for (const path of ['', 'index.html', 'console.html', 'sw.js', 'licenses.txt', 'templates/Story-Example.csv'])
    await ask(path, undefined, { headers: {} });
  for (const path of ['access', 'content/index.json', 'data/v1/runs'])
    await ask(path, undefined, { label: `${path}, with no token`, headers: {} });
  await ask(`access?token=${token}`, undefined, { label: 'access?token=', headers: {} });
  await ask('server.json', JSON.parse);
  for (const path of ['manifest.webmanifest', 'paired.webmanifest'])
    await ask(path, (text) => JSON.parse(text).start_url);

  const { tag } = await ask('content/index.json', (text) => setOf(Object.keys(JSON.parse(text))));
  const unchanged = { Authorization: `Bearer ${token}`, 'If-None-Match': tag };
  await ask('content/index.json', undefined, { label: 'content/index.json, unchanged', headers: unchanged });
  await ask('content/files/audio/phrases.json', JSON.parse);
  await ask('content/files/nothing.png');

  const byRun = (text) => Object.fromEntries(JSON.parse(text).map((run) => [run.run, run]));
  const { text: listed } = await ask('data/v1/runs', byRun);
  const runs = JSON.parse(listed)
    .map(({ participant, session, run }) => ({ participant, session, run }))
    .sort((a, b) => a.run.localeCompare(b.run));
  const seqs = (text) => parseLines(text).map(({ seq }) => seq);
  for (const run of runs) await ask(`data/v1/records?${new URLSearchParams(run)}`, (text) => seqs(text).join(' '));
  const history = (text) => ({ ...JSON.parse(text), records: recordsByName(JSON.parse(text).records) });
  await ask('data/v1/history?participant=ada', history);

  const newcomer = parseLines(deletedRecords).map((record) => ({ ...record, participant: 'new', run: 'new-run' }));
  const lines = newcomer.map((record) => `${JSON.stringify(record)}\n`).join('');
  await ask('data/v1/records', JSON.parse, { label: 'data/v1/records, new', body: lines });
  await ask('data/v1/records', JSON.parse, { label: 'data/v1/records, again', body: lines });
  await ask('data/v1/records', JSON.parse, { label: 'data/v1/records, of the deleted', body: deletedRecords });
  await ask('data/v1/history?participant=gone', JSON.parse);
  await ask('data/v1/sync', JSON.parse, { body: JSON.stringify({ deleted: ['new'], runs }) });
  await ask('data/v1/sync', undefined, { label: 'data/v1/sync, malformed', body: '{}' });
  return JSON.parse(JSON.stringify(answers));
}
