import { createHash } from 'node:crypto';
import type { ContentFile } from '../content/files/content.ts';
import { coalesced } from '../util/coalesce.ts';
import { isFolder, readFolder } from './content-folder.ts';
import { inContentTurn } from './content-writer.ts';
import { type Route, sendJson, sendText } from './respond.ts';

/** `index.json` lists the folder, and `files/…` gives what is on that list and nothing else. */
export async function contentRoute(folder: string, { isMadeOnFirstSave = false } = {}): Promise<Route> {
  const list = coalesced(async (): Promise<Map<string, ContentFile>> => {
    const layer = isMadeOnFirstSave && !(await isFolder(folder)) ? [] : await inContentTurn(() => readFolder(folder));
    return new Map(layer.map((file) => [file.path, file]));
  });
  let files = await list();
  return async (request, response, rest) => {
    if (rest === 'index.json') {
      files = await list();
      const index = Object.fromEntries([...files].map(([path, { version }]) => [path, version]));
      // Tablets ask every few seconds, and mostly nothing has changed.
      const tag = `"${createHash('sha256').update(JSON.stringify(index)).digest('base64url')}"`;
      response.setHeader('ETag', tag);
      if (request.headers['if-none-match'] === tag) response.writeHead(304).end();
      else sendJson(response, index);
      return;
    }
    const bytes = await files
      .get(rest.replace(/^files\//, ''))
      ?.read()
      .catch(() => undefined);
    if (!bytes) return sendText(response, 404, 'That file is not in the content folder.');
    // Never a type that a browser would run, so an SVG opened here directly runs no script.
    response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' }).end(bytes);
  };
}
