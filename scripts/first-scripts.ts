import { resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

/** Arranges the scripts that the tablet's page starts with. Each request adds to the start, so there are few. */

const isIn = (path: string, id: string): boolean => normalizePath(id).startsWith(normalizePath(resolve(path)));
const isEntry = (id: string): boolean => isIn('index.html', id);
const isPageOwn = (id: string): boolean => isEntry(id) || isIn('src/apps/tablet', id);

function isNeededAtStart(id: string, graph: Rolldown.ChunkingContext): boolean {
  const users = new Set([id]);
  for (const user of users) {
    if (isEntry(user)) return true;
    for (const importer of graph.getModuleInfo(user)?.importers ?? []) users.add(importer);
  }
  return false;
}

/** One chunk of all that the page imports from other folders. The console and the studio need most of it too. */
export const STAGE_CHUNK: Rolldown.CodeSplittingGroup = {
  name: (id, graph) => (!isPageOwn(id) && isNeededAtStart(id, graph) ? 'stage' : null),
};

/** The stage imports its painter only once its own code is running, so each page names it, to be fetched at once. */
export function preloadPainter(): Plugin {
  return {
    name: 'preload-painter',
    transformIndexHtml(_html, { bundle = {} }) {
      const painter = Object.values(bundle).find((file) => file.type === 'chunk' && file.name === 'painter');
      if (!painter) return [];
      const attrs = { rel: 'modulepreload', crossorigin: true, href: `./${painter.fileName}` };
      return [{ tag: 'link', attrs, injectTo: 'head' }];
    },
  };
}
