export default {
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/pack.ts',
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}
