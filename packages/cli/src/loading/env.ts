import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'

export type Env = Record<string, string | boolean | undefined>

/** `\$`, `$NAME`, `${NAME}` or `${NAME:-default}`. */
const VARIABLE = /\\\$|\$(\w+)|\$\{(\w+)(?::-([^}]*))?\}/g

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
    return given[name]?.replace(VARIABLE, (match, bare, braced, fallback = '') =>
      match === '\\$' ? '$' : expanded(bare ?? braced, [...open, name]) || fallback,
    )
  }

  const exposed = Object.keys(given).filter((name) => name.startsWith('VITE_'))
  const isProduction = process.env.NODE_ENV === 'production'
  return {
    BASE_URL: '/',
    ...process.env,
    ...Object.fromEntries(exposed.map((name) => [name, expanded(name, [])])),
    MODE: mode,
    DEV: !isProduction,
    PROD: isProduction,
    SSR: true,
  }
}
