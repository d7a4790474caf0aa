// Which folder of src/ may import which. `npm run format` writes the linter's rules from this table.
// `activities` means an activity's own folder. Any folder may import `activities/list.ts`.

const [UTIL, MESSAGES, STAGE] = ['core/util', 'core/messages', 'core/stage'];
const CORE = [UTIL, MESSAGES, 'core/bus', STAGE, 'core/journal'];
const CONTENT = [UTIL, MESSAGES, 'formats', 'art-kit', 'platform/content'];
const RULES = [
  ...new Set([...CORE, ...CONTENT]),
  'platform/tables',
  'platform/study',
  'platform/nodes',
  'platform/play',
];
const HEADLESS = [...RULES, 'ros-nodes'];
const platform = (...names) => names.map((name) => `platform/${name}`);
const BROWSER = [...HEADLESS, ...platform('view', 'audio', 'client', 'library', 'runtime', 'sync', 'remote', 'ui')];

/** `outside` lists the guarded packages that a folder may use. With `noDom` it also runs in workers and in Node. */
export const FOLDERS = {
  [UTIL]: { imports: [], noDom: true },
  [MESSAGES]: { imports: [UTIL], noDom: true },
  'core/bus': { imports: [UTIL, MESSAGES], outside: ['roslib'] },
  [STAGE]: { imports: [UTIL, MESSAGES], noDom: true },
  'core/journal': { imports: [UTIL, MESSAGES, STAGE] },
  formats: { imports: [UTIL, MESSAGES], noDom: true },
  'art-kit': { imports: [UTIL, MESSAGES], noDom: true },
  'platform/content': { imports: CONTENT, noDom: true },
  'platform/tables': { imports: [...CORE, ...CONTENT] },
  'platform/study': { imports: [...CONTENT, 'core/journal', 'platform/tables'], noDom: true },
  'platform/analysis': { imports: [UTIL, 'core/journal', ...platform('tables', 'study')], noDom: true },
  'platform/results': { imports: [UTIL, 'platform/content', ...platform('tables', 'study', 'analysis')], noDom: true },
  'platform/nodes': { imports: RULES.slice(0, -1), noDom: true },
  'platform/play': { imports: RULES, noDom: true },
  'platform/check': { imports: RULES, noDom: true },
  activities: { imports: [...RULES, 'platform/check'], noDom: true },
  'ros-nodes': { imports: RULES, noDom: true },
  'platform/view': { imports: [UTIL, MESSAGES, STAGE, 'formats', 'platform/content'], outside: ['phaser'] },
  'platform/audio': { imports: [...CONTENT, STAGE, ...platform('study', 'nodes')], outside: ['howler'] },
  'platform/client': { imports: [...HEADLESS, 'platform/view'] },
  'platform/library': { imports: [...HEADLESS, 'platform/client'] },
  'platform/runtime': { imports: [...HEADLESS, ...platform('view', 'audio', 'client', 'library')] },
  'platform/pilot': { imports: [...HEADLESS, ...platform('client', 'runtime')], noDom: true },
  'platform/sync': { imports: [...HEADLESS, ...platform('client', 'runtime')] },
  'platform/remote': { imports: [...HEADLESS, 'platform/client'] },
  'platform/ui': { imports: [...HEADLESS, ...platform('client', 'library', 'sync')] },
  'apps/tablet': { imports: [...BROWSER, 'platform/check'] },
  'apps/console': { imports: [...BROWSER, ...platform('analysis', 'results')] },
  'apps/studio': { imports: [...BROWSER, 'platform/check', 'activities'] },
  'apps/server': { imports: [...HEADLESS, ...platform('check', 'analysis', 'results', 'pilot')], outside: ['node:*'] },
  'apps/testing': { imports: [UTIL, MESSAGES, STAGE, 'platform/runtime', 'apps/server'], outside: ['node:*'] },
};
