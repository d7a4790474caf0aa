import type { Layer } from '../content/content.ts';
import { download, remoteLayer } from '../content/remote.ts';
import { APP_URL, withToken } from './server.ts';

/** The folder that `opal serve --content` shares. */
export async function servedLayer(): Promise<Layer> {
  const response = await download(withToken(new URL('content/index.json', APP_URL)));
  return remoteLayer(withToken(new URL('content/files/', APP_URL)), await response.json());
}
