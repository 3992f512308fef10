// immer reads `process.env.NODE_ENV` as it loads and as it runs. Where a bundler has replaced that, this
// compiles to nothing. Where none has and there is no `process`, immer would throw.
declare const process: { env: { NODE_ENV?: string } }

try {
  void process.env.NODE_ENV
} catch {
  Object.assign(globalThis, { process: { env: { NODE_ENV: 'production' } } })
}

export {}
