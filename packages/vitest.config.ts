// Found by vitest from each package's folder. The leak tests force a collection.
export default { test: { execArgv: ['--expose-gc'], testTimeout: 60_000 } }
