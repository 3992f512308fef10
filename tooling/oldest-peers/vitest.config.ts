// `dedupe` resolves these packages from this folder, whoever imports them.
export default {
  resolve: { dedupe: ['preact', 'preact-render-to-string', 'react', 'react-dom'] },
  test: { environment: 'happy-dom', testTimeout: 60_000 },
}
