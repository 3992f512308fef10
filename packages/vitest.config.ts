// Found by vitest from each package's folder. The leak tests force a collection, and a compiler that works in the
// background would hold on to what they expect to be freed.
export default {
  test: {
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    testTimeout: 60_000,
    tags: [{ name: 'slow' }],
  },
}
