import { svelte } from '@sveltejs/vite-plugin-svelte'

// Without these conditions, Svelte loads its server build.
export default {
  plugins: [svelte({ configFile: false })],
  resolve: { conditions: ['browser', 'development'] },
  test: { environment: 'happy-dom', testTimeout: 60_000 },
}
