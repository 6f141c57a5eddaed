#!/usr/bin/env node
import { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { INTERRUPTED, STOP_SIGNALS } from './context.js';
import { restartIfNeeded } from './process/address-space.js';
import { watchForBusyThread } from './process/busy-notice.js';
import { fileStream } from './process/output.js';
import { run } from './run.js';

/** A launcher such as npx passes on a Ctrl-C that the terminal has already sent here. */
const ECHO_MILLISECONDS = 1000;

/**
 * The first Ctrl-C asks for what is proven so far, and a later one ends the process at once. A
 * scheduler's SIGTERM and a closed terminal's SIGHUP do the same.
 */
function onInterrupt(stop: (cause: string) => void): void {
  let first: number | undefined;
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      first ??= performance.now();
      if (performance.now() - first > ECHO_MILLISECONDS) process.exit(INTERRUPTED);
      stop(signal === 'SIGINT' ? 'Ctrl-C' : signal);
    });
  }
}

process.exitCode = await restartIfNeeded(fileURLToPath(import.meta.url));
process.exitCode ??= await run(process.argv.slice(2), {
  openStdin: () => process.stdin,
  stdout: process.stdout instanceof Socket ? process.stdout : fileStream(1),
  stderr: process.stderr,
  isPiped: process.stdout instanceof Socket && !process.stdout.isTTY,
  eraseNotice: process.stderr.isTTY ? watchForBusyThread() : undefined,
  onInterrupt,
});
