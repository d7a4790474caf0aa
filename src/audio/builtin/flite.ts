import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from '@bjorn3/browser_wasi_shim';

const OUTPUT = 'speech.wav';

/** Runs Flite's command once, on files in memory. Each run has a new instance, so a text that breaks one harms no other. */
export async function runFlite(
  flite: WebAssembly.Module,
  options: string[],
  texts: Record<string, string>,
): Promise<{ printed: string; wav: Uint8Array }> {
  const output = new File([]);
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, new File(new TextEncoder().encode(text))]));
  let printed = '';
  const streams = [
    new OpenFile(new File([])),
    new ConsoleStdout((bytes) => {
      printed += new TextDecoder().decode(bytes);
    }),
    new ConsoleStdout(() => undefined),
    new PreopenDirectory('.', files.set(OUTPUT, output)),
  ];
  const wasi = new WASI(['flite', ...options, '-o', OUTPUT], [], streams, { debug: false });
  const instance = await WebAssembly.instantiate(flite, { wasi_snapshot_preview1: wasi.wasiImport });
  const status = wasi.start(instance as Parameters<WASI['start']>[0]);
  if (status !== 0) throw new Error(`Flite ended with status ${status}`);
  return { printed, wav: output.data };
}
