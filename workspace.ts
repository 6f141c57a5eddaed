// The packages of the workspace and their public entries, for the builds, the checks and the docs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('.', import.meta.url));

/** Each depends only on earlier ones. */
const layers = [
  'finite-fields',
  'polynomials',
  'chain-ring-ideals',
  'selfdual',
  'hull',
  'gray-map',
];
export const libraries = layers.map((layer) => join(root, 'packages', layer));
export const published = [...libraries, join(root, 'apps/cli')];

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly engines: { readonly node: string };
  readonly exports: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

interface PublicEntry {
  /** Its name in the package's dist/: `index`, or the subpath such as `distance`. */
  readonly name: string;
  /** What follows `@chainring/` in an import, such as `gray-map/distance`. */
  readonly path: string;
  readonly folder: string;
  readonly source: string;
}

/** The public entries of the chosen packages, by default of all six. */
export function publicEntries(...chosen: string[]): PublicEntry[] {
  return (chosen.length > 0 ? chosen : layers).flatMap((layer) => {
    const folder = join(root, 'packages', layer);
    return Object.keys(manifestIn(folder).exports)
      .filter((subpath) => !subpath.startsWith('./internal') && subpath !== './package.json')
      .map((subpath) => ({
        name: subpath.slice(2) || 'index',
        path: layer + subpath.slice(1),
        folder,
        source: join(folder, subpath === '.' ? 'src/index.ts' : `src/entries/${subpath}.ts`),
      }));
  });
}
