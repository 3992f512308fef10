import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { promisify } from 'node:util'
import { inject } from 'vitest'

export const here = resolve(import.meta.dirname, '..')
export const root = resolve(here, '../..')
export const scratch = inject('scratch')
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
export const tarball = join(scratch, `millrace-${manifest.version}.tgz`)

export const env = {
  // What pnpm and vitest tell their children would reach the tools of the make-believe user.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_[a-z]|NODE_PATH|NODE_ENV|VITEST)/.test(name) || name.includes('registry'),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: join(scratch, 'deno-cache'),
}

/** Returns what the command has printed, and throws if it fails. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

const npmInstall = (app, ...packages) =>
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)

/** An empty app with these packages. */
export async function install(name, ...packages) {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }')
  await npmInstall(app, ...packages)
  return app
}

/** A copy of an app in `hosts/`, with its own dependencies and the tarball. */
export async function installHost(name) {
  const app = join(scratch, `host-${name}`)
  cpSync(join(here, 'hosts', name), app, { recursive: true })
  cpSync(join(here, 'hosts/tour.js'), join(app, 'tour.js'))
  await npmInstall(app, tarball)
  return app
}

// What an example's folder holds after someone has run it in place.
const GENERATED = /^(node_modules|dist|\.angular|package-lock\.json)$/

/** Copies an app of `apps/examples/`, without the files whose paths match `leftOut`. */
export function copyExample(name, app, leftOut) {
  const source = join(root, 'apps/examples', name)
  const isWanted = (file) => !GENERATED.test(file) && !leftOut?.test(file)
  cpSync(source, app, { recursive: true, filter: (path) => isWanted(relative(source, path)) })
}

/** A copy of an example, installed as its README says. */
export async function installExample(name) {
  const app = join(scratch, `example-${name}`)
  copyExample(name, app)
  cpSync(tarball, join(app, basename(tarball)))
  await npmInstall(app)
  return app
}
