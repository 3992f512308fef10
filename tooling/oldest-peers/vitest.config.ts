import { compile, compileModule } from 'svelte/compiler'
import manifest from './package.json' with { type: 'json' }

// `dedupe` resolves these packages from this folder, whoever imports them.
const dedupe = Object.keys(manifest.devDependencies)
const test = { environment: 'happy-dom', testTimeout: 60_000 }
const withServerBuilds = ['test/{solid,svelte}.test.ts']

// Svelte's own plugin for this version of Vite needs a newer Svelte.
const svelte = {
  name: 'svelte',
  transform(source, filename) {
    if (filename.endsWith('.svelte')) return compile(source, { filename, dev: true }).js
    if (filename.endsWith('.svelte.js')) return compileModule(source, { filename, dev: true }).js
  },
}

export default {
  test: {
    projects: [
      {
        resolve: { dedupe },
        test: { ...test, name: 'node', include: ['test/*.test.ts'], exclude: withServerBuilds },
      },
      // Without these settings, Solid and Svelte load their server builds.
      {
        plugins: [svelte],
        resolve: { dedupe, conditions: ['browser', 'development'] },
        test: {
          ...test,
          name: 'browser',
          include: withServerBuilds,
          server: { deps: { inline: ['solid-js', 'svelte', 'esm-env'] } },
        },
      },
    ],
  },
}
