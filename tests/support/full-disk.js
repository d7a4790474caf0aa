import { vi } from 'vitest';

/**
 * Stands in for a disk that is full or read-only. A test file mocks `node:fs/promises` with `withFaults`, and sets
 * `disk.fault` to a function that gives the error code, if any, for a call on a path.
 */
export const disk = { fault: undefined };

export function withFaults(real) {
  const check = (call, path, data) => {
    const code = disk.fault?.({ call, path: String(path), size: data?.length ?? 0 });
    if (code) throw Object.assign(new Error(`${code}: ${call}`), { code }, call === 'write' ? {} : { path });
  };
  /** A disk that fills takes part of the text first. */
  const writeSome = async (path, data, write) => {
    try {
      check('write', path, data);
    } catch (error) {
      await write(data.slice(0, data.length >> 1));
      throw error;
    }
    return write(data);
  };
  const checked =
    (call, argument = 0) =>
    async (...args) => {
      check(call, args[argument]);
      return real[call](...args);
    };
  return {
    ...real,
    access: checked('access'),
    rm: checked('rm'),
    rename: checked('rename', 1),
    writeFile: (path, data, options) => writeSome(path, data, (part) => real.writeFile(path, part, options)),
    appendFile: (path, data) => writeSome(path, data, (part) => real.appendFile(path, part)),
    async open(path, flags) {
      const file = await real.open(path, flags);
      const append = file.appendFile.bind(file);
      return Object.assign(file, { appendFile: (data) => writeSome(path, data, append) });
    },
  };
}

/** Runs a command of `opal` in this process, where the mock applies. */
export async function runCommand(...args) {
  const printed = [];
  const spies = ['log', 'error'].map((name) =>
    vi.spyOn(console, name).mockImplementation((text) => printed.push(text)),
  );
  await (await import('../../src/apps/server/cli.ts')).main(args);
  const code = process.exitCode;
  process.exitCode = undefined;
  for (const spy of spies) spy.mockRestore();
  return { code, printed: printed.join('\n') };
}
