import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from '@bjorn3/browser_wasi_shim';

const OUTPUT = 'speech.wav';
/** Memory never shrinks, so an instance that a very long text has swollen is let go. */
const MOST_GROWTH = 2;

/** Runs Flite from the start, and gives its exit status. */
type Runner = (wasi: WASI) => { status: number; isReusable: boolean };

/** A new instance takes 17 MB, which a browser is slow to free. So one is kept, and its memory is put back for each run. */
const spare = new WeakMap<WebAssembly.Module, Runner>();

async function newRunner(flite: WebAssembly.Module): Promise<Runner> {
  let system: WASI;
  const calls = WebAssembly.Module.imports(flite).map(({ name }) => [
    name,
    (...given: unknown[]) => system.wasiImport[name]?.(...given),
  ]);
  const instance = await WebAssembly.instantiate(flite, { wasi_snapshot_preview1: Object.fromEntries(calls) });
  const memory = instance.exports.memory as WebAssembly.Memory;
  const unused = new Uint8Array(memory.buffer).slice();
  return (wasi) => {
    system = wasi;
    new Uint8Array(memory.buffer).fill(0, unused.length).set(unused);
    const status = wasi.start(instance as Parameters<WASI['start']>[0]);
    return { status, isReusable: memory.buffer.byteLength <= unused.length * MOST_GROWTH };
  };
}

/** Runs Flite's command once, on files in memory. An instance that fails is not used again, so it harms no other text. */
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
  const run = spare.get(flite) ?? (await newRunner(flite));
  spare.delete(flite);
  const { status, isReusable } = run(new WASI(['flite', ...options, '-o', OUTPUT], [], streams, { debug: false }));
  if (status !== 0) throw new Error(`Flite ended with status ${status}`);
  if (isReusable) spare.set(flite, run);
  return { printed, wav: output.data };
}
