import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../workspace.js';

const RELEASE = '25349de';

/**
 * The folder of the latest release, built, as a peer for benchmarks. It is made from the git history
 * on first use, unless `CHAINRING_RELEASE` names one.
 */
export function release(): string {
  const folder = process.env.CHAINRING_RELEASE ?? join(tmpdir(), `chainring-${RELEASE}`);
  if (existsSync(join(folder, 'apps/cli/dist/chainring.js'))) return folder;
  mkdirSync(folder, { recursive: true });
  const archive = execSync(`git archive ${RELEASE}`, { cwd: root, maxBuffer: 2 ** 28 });
  execSync('tar -x', { cwd: folder, input: archive });
  execSync('npx -y pnpm@10.34.10 install --frozen-lockfile', { cwd: folder });
  execSync('npx -y pnpm@10.34.10 build', { cwd: folder });
  return folder;
}
