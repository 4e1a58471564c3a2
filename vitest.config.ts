import { svelte } from '@sveltejs/vite-plugin-svelte'
import type { TestProjectInlineConfiguration, ViteUserConfig } from 'vitest/config'
import { TEST_FILES, type TestFile } from './test/test-files.ts'

/** Mocks, stubs and fake clocks outlive their file, and a helper's `afterAll` serves only the first file to import it. */
const needsIsolation = ({ text }: TestFile): boolean => /\bvi\.(?!wait|fn)|globalThis|afterAll\(/.test(text)

/** Most files share a process, and so load and compile the engine once. */
export function configFor(files: TestFile[], alias = {}): ViteUserConfig {
  const project = (name: string, isolate: boolean): TestProjectInlineConfiguration => ({
    plugins: [svelte()],
    test: {
      name,
      isolate,
      include: files.filter((file) => needsIsolation(file) === isolate).map(({ path }) => path),
      alias,
      // Node 20 reads extra certificates at every start, which takes a tenth of a second, and no test leaves the machine.
      env: { ELECTRON_SKIP_BINARY_DOWNLOAD: '1', NODE_EXTRA_CA_CERTS: '' },
      // Long enough for a busy machine. Speed is the benchmark's business.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 60_000 } },
    },
  })
  // The default leaves one core idle, which is half of a small machine.
  return { test: { maxWorkers: '100%', projects: [project('shared', false), project('isolated', true)] } }
}

export default configFor(TEST_FILES)
