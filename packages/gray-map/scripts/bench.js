// `pnpm bench` runs every benchmark in bench/, and `pnpm bench NAME [FILTER]` runs bench/NAME.ts.
// Each has a process of its own, so that none inherits compiled code or peak memory from another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../bench/', import.meta.url);
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length));
const [chosen, ...rest] = process.argv.slice(2);

if (chosen !== undefined && !names.includes(chosen)) {
  console.error(`there is no benchmark "${chosen}"; there are ${names.join(', ')}`);
  process.exit(2);
}
for (const name of chosen === undefined ? names : [chosen]) {
  const args = [...process.execArgv, fileURLToPath(new URL(`${name}.ts`, folder)), ...rest];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1);
}
