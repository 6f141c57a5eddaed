import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noImportCycles from './.ci/no-import-cycles.js';

const chain = ['finite-fields', 'polynomials', 'chain-ring-ideals', 'selfdual', 'hull', 'gray-map'];

/** The folders of gray-map's source. Each may depend only on earlier ones. */
const folders = [
  'runtime',
  'linear',
  'map',
  'engine/kernel',
  'engine/information-sets',
  'engine/partition-backtrack',
  'questions/bounds',
  'questions/distance',
  'questions/words',
  'questions/weights',
  'questions/derive',
  'questions/quantum',
  'questions/decoding',
  'questions/equivalence',
  'search',
  'io/records',
  'io/write',
  'entries',
];

const otherPackages = {
  regex: `^(\\.\\./){2,}(packages/|apps/)?(${[...chain, 'cli', 'docs', 'test-support'].join('|')})/`,
  message: 'Import another package by its name, not by a relative path.',
};

function forbidImports(files, ...forbidden) {
  const patterns = [otherPackages, ...forbidden];
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

function laterLayers(name) {
  const later = [...chain.slice(chain.indexOf(name) + 1), 'cli', 'docs'].join('|');
  return {
    regex: `^@chainring/(${later})(/|$)`,
    message: `${name} may depend only on earlier packages of the chain.`,
  };
}

function laterFolders(name) {
  const later = folders
    .slice(folders.indexOf(name) + 1)
    .map((each) => each.replace(/.*\//, '($&)?'));
  return {
    regex: `^(\\.\\./)+(${[...later, 'index'].join('|')})(/|\\.js$)`,
    message: `${name}/ may depend only on the folders before it in eslint.config.js.`,
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/generated', '**/.vitepress/cache']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/recommended-error'], vue.configs['no-layout-rules']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{packages,apps}/*/{src,assembly}/**/*.ts'],
    plugins: { chainring: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: { 'chainring/no-import-cycles': 'error' },
  },
  // AssemblyScript has integers of 64 bits.
  { files: ['packages/*/assembly/*.ts'], rules: { 'no-loss-of-precision': 'off' } },
  forbidImports('{apps/*,test-support}/**/*.{js,ts,vue}'),
  chain.map((name) => forbidImports(`packages/${name}/**`, laterLayers(name))),
  folders.map((name) =>
    forbidImports(`packages/gray-map/src/${name}/**`, laterLayers('gray-map'), laterFolders(name)),
  ),
);
