// Without these settings, Solid loads its server build.
export default {
  resolve: { conditions: ['browser', 'development'] },
  test: { environment: 'happy-dom', testTimeout: 60_000, server: { deps: { inline: ['solid-js'] } } },
}
