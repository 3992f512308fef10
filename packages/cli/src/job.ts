import { createReadStream, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { MAX_BYTES, tooLarge } from '@millrace/recording'
import { type Recording, type Reducers, readRecording } from '@millrace/replay'
import { loadModules } from './loading/load-modules.ts'
import { messageOf, note } from './terminal.ts'

/** What every command works on. */
export interface Job {
  recording: Recording
  bytes: Uint8Array
  reducers: Reducers
  check: ((state: unknown) => unknown) | undefined
  /** Absolute. */
  paths: { store: string; check: string | undefined }
  /** Whether the store module exports a bare reducer. */
  isBare: boolean
  trusted: boolean
}

export interface Flags {
  at?: string
  json?: boolean
  flatten?: boolean
  out?: string
  force?: boolean
  runner?: string
}

/** Returns the exit code. */
export type Command = (job: Job, flags: Flags) => number

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EEXIST: 'it exists. Pass --force to replace it',
}

const causeOf = (error: unknown): string => CAUSES[Object(error).code] ?? messageOf(error)

async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunk.length
      if (size > MAX_BYTES) break
      chunks.push(chunk)
    }
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`)
  }
  if (size > MAX_BYTES) throw tooLarge()
  return Buffer.concat(chunks)
}

export interface Modules {
  store: string
  check: string | undefined
  /** Vite's mode, which chooses the `.env` files. */
  mode: string | undefined
}

export async function loadJob(
  file: string,
  { store: storePath, check: checkPath, mode }: Modules,
  trusted = false,
): Promise<Job> {
  const bytes = await readBytes(file)
  const recording = readRecording(bytes, { trusted })

  const [exported, check] = await loadModules(
    checkPath === undefined ? [storePath] : [storePath, checkPath],
    mode,
  )
  const isBare = typeof exported === 'function'
  const reducers = isBare ? { reducer: exported } : Object(exported)
  if (!Array.isArray(reducers.slices) && typeof reducers.reducer !== 'function') {
    const got = 'dispatch' in reducers ? ', not the store itself' : ''
    throw new Error(
      `${storePath} must default-export a reducer, or options with "slices" or "reducer"${got}.`,
    )
  }
  if (checkPath !== undefined && typeof check !== 'function') {
    throw new Error(`${checkPath} must default-export a function of the state.`)
  }

  if (recording.lossy) note('This recording is lossy, so a replay may differ from what happened.')
  for (const { path, kind } of recording.losses.slice(0, 10)) note(`  Not kept: ${kind} at ${path}`)
  const paths = { store: resolve(storePath), check: checkPath && resolve(checkPath) }
  return { recording, bytes, reducers, check: check as Job['check'], paths, trusted, isBare }
}

/** `text` must hold no control characters but line ends. */
export function writeOutput(text: string, { out, force }: Flags): void {
  if (out === undefined) return void process.stdout.write(text)
  try {
    writeFileSync(out, text, { flag: force ? 'w' : 'wx' })
  } catch (error) {
    throw new Error(`Cannot write ${out}: ${causeOf(error)}.`)
  }
  note(`Wrote ${out}`)
}
