import { createHash } from 'node:crypto';
import { coalesced } from '../../core/util/coalesce.ts';
import { loadOnce } from '../../core/util/once.ts';
import type { ContentFile } from '../../formats/files/content.ts';
import { isFolder, readFolder } from './content-folder.ts';
import { inContentTurn } from './content-writer.ts';
import { type Caller, type Route, sendJson, sendText } from './respond.ts';
import type { StudyFolder } from './study-folder.ts';

/** `index.json` lists the folder, and `files/…` gives what is on that list and nothing else. */
export async function contentRoute(
  folder: string,
  study: StudyFolder | undefined,
  { isMadeOnFirstSave = false } = {},
): Promise<Route> {
  const list = coalesced(async (): Promise<Map<string, ContentFile>> => {
    const layer = isMadeOnFirstSave && !(await isFolder(folder)) ? [] : await inContentTurn(() => readFolder(folder));
    return new Map(layer.map((file) => [file.path, file]));
  });
  let files = await list();
  const limited = loadOnce(async () => new (await import('./limited-content.ts')).LimitedContent());
  // Kept until the folder is next listed, so that a download of many files does not read the roster for each.
  const views = new Map<string, Map<string, ContentFile>>();
  async function filesFor({ children }: Partial<Caller> = {}): Promise<Map<string, ContentFile>> {
    if (!children || !study) return files;
    const [key, listed] = [JSON.stringify(children), files];
    const view =
      views.get(key) ?? (await (await limited()).filesFor([...listed.values()], children, await study.roster()));
    if (listed === files) views.set(key, view);
    return view;
  }
  return async (request, response, rest, caller) => {
    if (rest === 'index.json') {
      files = await list();
      views.clear();
      const index = Object.fromEntries([...(await filesFor(caller))].map(([path, { version }]) => [path, version]));
      // Tablets ask every few seconds, and mostly nothing has changed.
      const tag = `"${createHash('sha256').update(JSON.stringify(index)).digest('base64url')}"`;
      response.setHeader('ETag', tag);
      if (request.headers['if-none-match'] === tag) response.writeHead(304).end();
      else sendJson(response, index);
      return;
    }
    const bytes = await (await filesFor(caller))
      .get(rest.replace(/^files\//, ''))
      ?.read()
      .catch(() => undefined);
    if (!bytes) return sendText(response, 404, 'That file is not in the content folder.');
    // Never a type that a browser would run, so an SVG opened here directly runs no script.
    response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' }).end(bytes);
  };
}
