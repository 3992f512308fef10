declare const process: { env: { NODE_ENV?: string } }

/** Bundlers replace `process.env.NODE_ENV`. With no bundler and no `process`, reading it throws. */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}
