import { quote } from '../util/errors.ts';

const DEFAULT_PORT = '9090';

/** The WebSocket URL for what people type: `ws://…`, `wss://…`, `host`, `host:port`, or a path on `base`. */
export function bridgeUrl(address: string, base = 'http://localhost:8080/'): string {
  const text = address.trim();
  const isBareHost = !text.startsWith('/') && !text.includes('://');
  let url: URL | undefined;
  try {
    if (text !== '' && !/\s/.test(text)) url = new URL(isBareHost ? `ws://${text}` : text, base);
  } catch {
    // Reported below, with the forms that do work.
  }
  if (!url || !/^(ws|http)s?:$/.test(url.protocol)) {
    throw new Error(`${quote(address)} is not a rosbridge address. Use host, host:port, ws://host:port or /rosbridge.`);
  }
  if (isBareHost && !/^[^/]*:\d+(\/|$)/.test(text)) url.port = DEFAULT_PORT;
  url.hash = '';
  return url.href.replace(/^http/, 'ws');
}
