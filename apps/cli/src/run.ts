import { CommanderError } from 'commander';
import { Context, TIMED_OUT, TimedOut, type Host } from './context.js';
import { describeRefusal } from './errors.js';
import { WriteError } from './process/output.js';
import { createProgram } from './program.js';

const FAILED = 1;
const BAD_INPUT = 2;

/** Runs one command line and returns its exit status. */
export async function run(commandLine: readonly string[], host: Host): Promise<number> {
  // There is nowhere left to report that standard error is closed.
  host.stderr.on('error', () => undefined);
  const context = new Context(host);
  context.words = commandLine;
  try {
    try {
      await createProgram(context).parseAsync(commandLine, { from: 'user' });
    } finally {
      for (const end of context.atEnd) end();
      context.progress.erase();
      if (context.failedSave) host.stderr.write(`chainring: ${context.failedSave.message}\n`);
      await context.output.flush();
    }
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    // Without a command, the help has been printed in the place of a message.
    if (error instanceof CommanderError && error.code === 'commander.help') return BAD_INPUT;
    const refusal = describeRefusal(error, context.flagNames);
    // A message may quote input, whose control characters would act on the terminal.
    const message = (refusal ?? describeFailure(error)).replace(/[^\P{Cc}\n]/gu, '\ufffd');
    host.stderr.write(`chainring: ${message}\n`);
    if (error instanceof TimedOut) return TIMED_OUT;
    return refusal === undefined ? FAILED : BAD_INPUT;
  }
  return context.failedSave ? FAILED : context.status;
}

function describeFailure(error: unknown): string {
  if (error instanceof WriteError || error instanceof TimedOut) return error.message;
  return `internal error: ${error instanceof Error ? error.stack : String(error)}`;
}
