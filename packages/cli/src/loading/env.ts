import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'

export type Env = Record<string, string | boolean | undefined>

/** `$NAME`, `${NAME}`, `${NAME:-ifEmpty}` or `${NAME:+ifSet}`, with no braces inside. The colon is optional. */
const VARIABLE = /(?<!\\)\$(?:([A-Za-z_]\w*)|\{([\w.]+)(?::?([-+])([^{}]*))?\})/g

function expand(text: string, lookUp: (name: string) => string | undefined): string {
  let result = text
  // Each pass takes the innermost variables. Counting the passes ends a value from the shell that names itself.
  for (const _ of text.matchAll(/\$/g)) {
    result = result.replace(VARIABLE, (_, bare, braced, operator, other = '') => {
      const value = lookUp(bare ?? braced)
      if (operator === '+') return value ? other : ''
      return value || other
    })
  }
  return result.replaceAll('\\$', '$')
}

function readVariables(path: string): object {
  // A Python environment is often a folder named `.env`.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return {}
  // TextDecoder removes a byte-order mark.
  return parseEnv(new TextDecoder().decode(readFileSync(path)))
}

/** What `import.meta.env` holds where there is no Vite to ask. It follows Vite's rules for `.env` files. */
export function readEnv(root: string, mode: string): Env {
  const files = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
  const given: Record<string, string> = Object.assign(
    {},
    ...files.map((name) => readVariables(join(root, name))),
  )

  /** `open` has the names that are being expanded, so that a cycle ends. */
  function expanded(name: string, open: string[]): string | undefined {
    if (name in process.env || open.includes(name) || !Object.hasOwn(given, name)) return process.env[name]
    return expand(given[name] ?? '', (inner) => expanded(inner, [...open, name]))
  }

  const exposed = Object.keys(given).filter((name) => name.startsWith('VITE_'))
  const isProduction = process.env.NODE_ENV === 'production'
  return {
    BASE_URL: '/',
    // Vite exposes only the `VITE_` ones. Modules that were written for release 0.1.0 may read any.
    ...process.env,
    ...Object.fromEntries(exposed.map((name) => [name, expanded(name, [])])),
    MODE: mode,
    DEV: !isProduction,
    PROD: isProduction,
    SSR: true,
  }
}
