// Which folder of src/ may import which. `npm run format` writes the linter's rules from this table.

const CORE = ['util', 'messages', 'bus', 'stage', 'kit', 'content', 'journal', 'study', 'nodes'];
const BROWSER = [...CORE, 'view', 'audio', 'client', 'library', 'runtime', 'sync', 'remote', 'ui'];

/** `outside` lists the guarded packages that a folder may use. With `noDom` it also runs in workers and in Node. */
export const FOLDERS = {
  util: { imports: [], noDom: true },
  messages: { imports: ['util'], noDom: true },
  bus: { imports: ['util', 'messages'], outside: ['roslib'] },
  stage: { imports: ['util', 'messages'], noDom: true },
  kit: { imports: ['util', 'messages'], noDom: true },
  content: { imports: ['util', 'messages', 'kit'], noDom: true },
  journal: { imports: ['util', 'messages', 'stage', 'content'] },
  study: { imports: ['util', 'messages', 'content', 'journal'], noDom: true },
  nodes: { imports: CORE, noDom: true },
  check: { imports: CORE, noDom: true },
  view: { imports: ['util', 'messages', 'stage', 'content'], outside: ['phaser'] },
  audio: { imports: ['util', 'messages', 'stage', 'content', 'study', 'nodes'], outside: ['howler'] },
  client: { imports: [...CORE, 'view'] },
  library: { imports: [...CORE, 'client'] },
  runtime: { imports: [...CORE, 'view', 'audio', 'client', 'library'] },
  sync: { imports: [...CORE, 'client', 'runtime'] },
  remote: { imports: [...CORE, 'client'] },
  ui: { imports: [...CORE, 'client', 'library', 'sync'] },
  app: { imports: [...BROWSER, 'check'] },
  console: { imports: BROWSER },
  studio: { imports: [...BROWSER, 'check'] },
  server: { imports: [...CORE, 'check'], outside: ['node:*'] },
  testing: { imports: ['util', 'messages', 'stage', 'runtime', 'server'], outside: ['node:*'] },
};
