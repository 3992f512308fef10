export default { test: { testTimeout: 90_000 } }
