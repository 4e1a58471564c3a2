import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import svelteConfig from './svelte.config.js'

/** The folders of src-shared, and which others each may import. All may import the types at the top, such as drawing.ts. */
const LAYERS = {
  log: [],
  text: [],
  model: [],
  records: ['log'],
  notations: ['log', 'model', 'records'],
  files: ['model', 'trace', 'program-log'],
  shapes: ['model', 'text'],
  svg: ['text', 'shapes'],
  trace: ['log'],
  'program-log': ['log', 'trace'],
  inspect: ['log', 'trace', 'records'],
  layout: ['log', 'model', 'records', 'text', 'shapes', 'svg', 'trace'],
  elk: ['log', 'model', 'records', 'text', 'shapes', 'svg', 'trace', 'layout'],
  advice: ['log', 'model', 'notations', 'layout'],
  desktop: ['files', 'svg'],
}

const NODE = { regex: '^node:', message: 'This code also runs in a browser, which has no Node.' }
const ELECTRON = {
  regex: '^electron($|/)',
  message: 'Importing Electron from Node downloads it. Only src-main/electron may.',
  allowTypeImports: true,
}
const MAIN = { regex: '/src-main/', message: 'Ask the desktop through src-shared/desktop/host.ts.' }
const RENDERER = {
  regex: '/src-renderer/',
  message: 'Only the window imports the window. Move what is common to src-shared.',
}
const TOOLING = { regex: '^(\\.\\./)+(test|e2e|bench|scripts)/', message: 'The product does not import its tooling.' }
const PIPELINE = {
  regex: '^(\\.\\./)+(draw|index)\\.ts$',
  message: 'The pipeline calls the layers, never the reverse.',
}
const SHARED = [NODE, ELECTRON, MAIN, RENDERER, TOOLING]

const forbid = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } })

function layerRules([layer, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other))
  const message = `${layer}/ may import ${allowed.join(', ') || 'no other layer'}: see docs/architecture.md.`
  const regex = layer === 'log' ? '^\\.\\./' : `^(\\.\\./)+(${others.join('|')})/`
  // Advice draws the texts that it tries, so it alone stands above the pipeline.
  return forbid(`src-shared/${layer}/**`, [...SHARED, ...(layer === 'advice' ? [] : [PIPELINE]), { regex, message }])
}

export default defineConfig(
  globalIgnores(['dist', 'out', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser, svelteConfig } },
    rules: {
      // svelte-check knows the names that are defined, types among them.
      'no-undef': 'off',
      // It flags every Map and URL, though most are caches and locals that nothing watches.
      'svelte/prefer-svelte-reactivity': 'off',
    },
  },
  {
    files: ['src-*/**/*.{ts,svelte}', '{bench,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src-shared/**/*.ts', 'src-renderer/**/*.{ts,svelte}'], rules: { 'no-console': 'error' } },
  // Playwright asks for `({}, use)` where a fixture needs no other.
  { files: ['e2e/**'], rules: { 'no-empty-pattern': 'off' } },

  forbid('**/*.{js,ts}', [ELECTRON]),
  forbid('src-shared/**/*.ts', SHARED),
  Object.entries(LAYERS).map(layerRules),
  forbid('src-renderer/**/*.{ts,svelte}', [NODE, ELECTRON, MAIN, TOOLING]),
  forbid('src-main/**/*.ts', [ELECTRON, RENDERER, TOOLING]),
  forbid('src-main/electron/**/*.ts', [RENDERER, TOOLING]),
)
