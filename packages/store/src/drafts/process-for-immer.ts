// immer reads `process.env.NODE_ENV` as it loads and as it runs. Where a bundler has replaced that, as in our own
// browser build, this compiles to nothing. Where none has and there is no `process`, immer would throw.
declare const process: { env: { NODE_ENV?: string } }

try {
  void process.env.NODE_ENV
} catch {
  if ('process' in globalThis) {
    throw new Error(
      'Millrace needs `process.env`, but this page has a `process` of its own. Load the browser build: millrace/dist/browser/production/index.js.',
    )
  }
  Object.assign(globalThis, { process: { env: { NODE_ENV: 'production' } } })
}

export {}
