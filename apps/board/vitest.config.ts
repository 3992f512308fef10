export default {
  test: { testTimeout: 90_000, hookTimeout: 90_000, fileParallelism: false, tags: [{ name: 'slow' }] },
}
