import { waitAtMost, withTimeout } from '../../../core/util/timeout.ts';

/** The voice is kept apart from the offline copy, under a name that changes only when the voice does. */

const CACHE = 'opal-voice';
const READ_TIMEOUT_MS = 8000;
const WRITE_TIMEOUT_MS = 30_000;

/** A damaged file fails here, as gzip has a checksum. */
async function compile(packed: ArrayBuffer): Promise<WebAssembly.Module> {
  const unpacked = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

async function readStored(url: string): Promise<WebAssembly.Module | undefined> {
  const stored = await (await caches.open(CACHE)).match(url);
  return stored && compile(await stored.arrayBuffer());
}

async function store(url: string, packed: ArrayBuffer): Promise<void> {
  const cache = await caches.open(CACHE);
  // Another copy of the app on this host may have a voice of its own.
  const folder = new URL('.', url).href;
  for (const old of await cache.keys()) if (old.url.startsWith(folder)) await cache.delete(old);
  await cache.put(url, new Response(packed));
}

async function download(url: string, onProgress: () => void): Promise<ArrayBuffer> {
  // Past the browser's own cache, which would keep a damaged copy for a year. A plain-http page has no other.
  const response = await fetch(url, { cache: 'caches' in globalThis ? 'no-store' : 'default' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const watch = new TransformStream({
    transform(chunk, stream) {
      onProgress();
      stream.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(watch)).arrayBuffer();
}

/** The stored voice, or else the server's. That can speak before it is stored, and also if it cannot be. */
export async function loadVoice(
  url: string,
  onProgress: () => void,
): Promise<{ flite: WebAssembly.Module; isStored: Promise<boolean> }> {
  const stored = await waitAtMost(readStored(url), READ_TIMEOUT_MS).catch(() => undefined);
  if (stored) return { flite: stored, isStored: Promise.resolve(true) };
  const packed = await download(url, onProgress);
  const flite = await compile(packed);
  const isStored = withTimeout(store(url, packed), WRITE_TIMEOUT_MS).then(
    () => true,
    () => false,
  );
  return { flite, isStored };
}
