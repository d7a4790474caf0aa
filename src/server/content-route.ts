import type { ContentFile } from '../content/content.ts';
import { readFolder } from './content-folder.ts';
import { type Route, sendJson, sendText } from './respond.ts';

/** `index.json` lists the folder, and `files/…` gives what is on that list and nothing else. */
export async function contentRoute(folder: string): Promise<Route> {
  const list = async (): Promise<Map<string, ContentFile>> =>
    new Map((await readFolder(folder)).map((file) => [file.path, file]));
  let files = await list();
  return async (_request, response, rest) => {
    if (rest === 'index.json') {
      files = await list();
      return sendJson(response, Object.fromEntries([...files].map(([path, { version }]) => [path, version])));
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
