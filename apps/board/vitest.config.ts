export default {
  test: { testTimeout: 150_000, hookTimeout: 90_000, fileParallelism: false, tags: [{ name: 'slow' }] },
}
