/** One subcommand of `opal`. `run` gives the exit code, or throws an Error that says what is wrong. */
export interface CliCommand {
  usage: string;
  run(args: string[]): Promise<number>;
}
