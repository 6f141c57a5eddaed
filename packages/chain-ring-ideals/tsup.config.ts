import { defineConfig } from 'tsup';
import { libraryOptions } from '../../tsup.base.js';

export default defineConfig({
  ...libraryOptions,
  entry: {
    index: 'src/index.ts',
    read: 'src/entries/read.ts',
    internal: 'src/internal.ts',
    'internal-read': 'src/internal-read.ts',
  },
});
