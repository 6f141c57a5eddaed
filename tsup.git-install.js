// The root's `prepare` script. npm installs a git URL as one package and knows nothing of pnpm's
// workspace, so this bundles the CLI and the six packages from source into the root's dist/. Other
// people's libraries stay outside the bundle, which is why the root lists them as dependencies.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// In a checkout that pnpm has set up, the packages are built one by one instead.
if (!existsSync('node_modules/.pnpm')) {
  const { build } = await import('tsup');
  // The compiler of the kernel is WebAssembly too, which needs this flag under `ulimit -v`.
  const kernel = ['--disable-wasm-trap-handler', 'packages/gray-map/scripts/build-kernel.js'];
  execFileSync(process.execPath, kernel, { stdio: 'inherit' });

  const fromSource = {
    name: 'workspace packages from source',
    setup(bundler) {
      bundler.onResolve({ filter: /^@chainring\// }, ({ path }) => {
        const [, name, entry = 'index'] = path.split('/');
        const folder = /^(index|internal)/.test(entry) ? 'src' : 'src/entries';
        return bundler.resolve(`./packages/${name}/${folder}/${entry}`, {
          kind: 'import-statement',
          resolveDir: process.cwd(),
        });
      });
    },
  };
  await build({
    config: false,
    entry: {
      chainring: 'apps/cli/src/chainring.ts',
      'chainring-worker': 'packages/gray-map/src/entries/worker.ts',
    },
    format: 'esm',
    target: 'node20',
    tsconfig: 'tsconfig.base.json',
    splitting: true,
    clean: true,
    removeNodeProtocol: false,
    esbuildPlugins: [fromSource],
    esbuildOptions: (options) => void (options.conditions = ['chainring-source']),
  });
}
