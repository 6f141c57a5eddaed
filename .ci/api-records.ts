// Compares the public API of each package with the record in its api/ folder; --update rewrites them.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { publicEntries } from '../workspace.js';

const update = process.argv.includes('--update');
const silent = { default: { logLevel: ExtractorLogLevel.None } };

// The root of gray-map has every name of its other entries.
const entries = publicEntries().filter(({ path }) => !path.startsWith('gray-map/'));

for (const { folder, name } of entries) {
  mkdirSync(join(folder, 'api'), { recursive: true });
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, `dist/${name}.d.ts`),
      compiler: { tsconfigFilePath: join(folder, 'tsconfig.json') },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(folder, 'api'),
        reportTempFolder: join(folder, 'node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  if (!Extractor.invoke(config, { localBuild: update, printApiReportDiff: !update }).succeeded) {
    process.exitCode = 1;
  }
}
console.log(
  process.exitCode
    ? 'A public API differs from its record. If that is intended, run `pnpm api:update`.'
    : 'The public APIs match their records.',
);
