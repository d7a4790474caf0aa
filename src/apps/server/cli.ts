import { readFileSync } from 'node:fs';
import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import type { CliCommand } from './commands/command.ts';
import { explain } from './disk-faults.ts';

const COMMANDS = new Map<string, () => Promise<CliCommand>>([
  ['serve', () => import('./commands/serve.ts')],
  ['send', () => import('./commands/send.ts')],
  ['activities', () => import('./commands/activities.ts')],
  ['check', () => import('./commands/check.ts')],
  ['import', () => import('./commands/import.ts')],
  ['roster', () => import('./commands/roster.ts')],
  ['plan', () => import('./commands/plan.ts')],
  ['simulate', () => import('./commands/simulate.ts')],
  ['export', () => import('./commands/export.ts')],
  ['report', () => import('./commands/report.ts')],
  ['repair', () => import('./commands/repair.ts')],
]);

async function run([name = '--help', ...args]: string[]): Promise<number> {
  if (name === '--version') {
    console.log(JSON.parse(readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8')).version);
    return 0;
  }
  if (['--help', '-h', 'help'].includes(name)) {
    const commands = await Promise.all([...COMMANDS.values()].map((load) => load()));
    console.log(commands.map(({ usage }) => usage).join('\n\n'));
    return 0;
  }
  const command = await COMMANDS.get(name)?.();
  if (!command)
    throw new Error(`${quote(name)} is not a command.${suggestion(name, COMMANDS.keys()) || ' See opal --help.'}`);
  if (!args.includes('--help') && !args.includes('-h')) return command.run(args);
  console.log(command.usage);
  return 0;
}

export async function main(args: string[]): Promise<void> {
  try {
    process.exitCode = await run(args);
  } catch (error) {
    console.error(`opal: ${explain(error)}`);
    process.exitCode = 1;
  }
}
