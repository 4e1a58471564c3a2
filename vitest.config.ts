import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig, type ViteUserConfig } from 'vitest/config'
import { TEST_FILES, type TestFile } from './test/test-files.ts'

/** Mocks, stubs and fake clocks outlive their file, and a helper's `afterAll` serves only the first file to import it. */
const needsIsolation = ({ text }: TestFile): boolean => /\bvi\.(?!wait)|globalThis|afterAll\(/.test(text)

/** Most files share a process, and so load and compile the engine once. */
export function configFor(files: TestFile[], alias = {}): ViteUserConfig {
  const project = (name: string, isolate: boolean) => {
    const include = files.filter((file) => needsIsolation(file) === isolate).map(({ path }) => path)
    return { extends: true as const, test: { name, isolate, include } }
  }
  return defineConfig({
    plugins: [svelte()],
    test: {
      projects: [project('shared', false), project('isolated', true)],
      alias,
      // Node 20 reads extra certificates at every start, which takes a tenth of a second, and no test leaves the machine.
      env: { ELECTRON_SKIP_BINARY_DOWNLOAD: '1', NODE_EXTRA_CA_CERTS: '' },
      // The default leaves one core idle, which is half of a small machine.
      maxWorkers: '100%',
      // Long enough for a busy machine. Speed is the benchmark's business.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 60_000 } },
    },
  })
}

export default configFor(TEST_FILES)
