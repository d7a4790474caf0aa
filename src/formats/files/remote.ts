import type { Layer } from './content.ts';

/** Paths and their versions, as the build lists bundled files and `opal serve` lists a content folder. */
export type FileList = Record<string, string>;

const TIMEOUT_MS = 15_000;

export async function download(url: URL): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** Files that lie under a URL. Its query goes with each request. */
export function remoteLayer(base: URL, files: FileList): Layer {
  return Object.entries(files).map(([path, version]) => ({
    path,
    version: `${base.pathname} ${version}`,
    // A served folder's versions are the size and the time of the last change.
    size: Number(/^(\d+)-[\d.]+$/.exec(version)?.[1]) || undefined,
    async read() {
      const response = await download(new URL(path.split('/').map(encodeURIComponent).join('/') + base.search, base));
      return new Uint8Array(await response.arrayBuffer());
    },
  }));
}
