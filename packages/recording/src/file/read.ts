import { isAction, type UnknownAction } from '@millrace/store'
import { decode } from '../codec/decode.ts'
import { parseJson } from '../codec/parse-json.ts'
import { damaged, RecordingError } from '../recording-error.ts'
import type { Change } from '../values/changes.ts'
import type { Fields } from '../values/kinds.ts'
import { type Counter, createCounter } from '../values/limit.ts'
import { withoutLaterStates } from './computed-states.ts'
import { firstStateOf } from './first-state.ts'
import { withoutPatches } from './restored-patches.ts'
import { textOf } from './text.ts'
import { type ActionDetails, FORMAT_VERSION, type Recording } from './types.ts'

function foreign(what: string): RecordingError {
  return new RecordingError(`This is not a Millrace recording or a Redux DevTools export: ${what}.`)
}

function listAt(holder: Fields, key: string): unknown[] {
  const list = holder[key]
  if (!Array.isArray(list)) throw damaged(`"${key}" is not a list`)
  return list
}

/** Some fields hold JSON as a string. */
function unpack(holder: Fields, key: string, count: Counter): unknown {
  const text = holder[key]
  if (typeof text !== 'string') throw damaged(`"${key}" is not a string`)
  return decode(parseJson(text, `The recording’s "${key}"`, count), count)
}

const unpackList = (holder: Fields, key: string, count: Counter): unknown[] =>
  listAt({ [key]: unpack(holder, key, count) }, key)

function recordingOf(
  count: Counter,
  initialState: unknown,
  actions: unknown[],
  details: unknown[] = [],
): Recording {
  count('actions', actions.length)
  const bad = actions.findIndex((action) => !isAction(action))
  if (bad >= 0) throw damaged(`action ${bad} is not an object with a string "type"`)
  return {
    source: 'devtools',
    initialState,
    actions: actions as UnknownAction[],
    details: actions.map((_, index) => detailsOf(Object(details[index]), index)),
    lossy: false,
    losses: [],
    checks: undefined,
  }
}

function detailsOf({ time, origin, threw }: Fields, index: number): ActionDetails {
  const { source, name, cause } = Object(origin)
  return {
    ...(typeof time === 'number' && { time }),
    ...(typeof source === 'string' && {
      origin: {
        source: source as 'app',
        ...(typeof name === 'string' && { name }),
        ...(Number.isInteger(cause) && cause >= 0 && cause < index && { cause }),
      },
    }),
    ...(threw === true && { threw }),
  }
}

function readOwn(file: Fields, count: Counter): Recording {
  const own: Fields = Object(file.millrace)
  if (typeof own.version === 'number' && own.version > FORMAT_VERSION) {
    throw new RecordingError(
      `The recording is in a newer format, version ${own.version}; this release reads up to version ${FORMAT_VERSION}. Upgrade Millrace.`,
    )
  }
  if (own.version !== 1 && own.version !== FORMAT_VERSION) throw damaged('it has no valid version')

  const details = listAt(own, 'details')
  const initialState = unpack(file, 'preloadedState', count)
  const [taken, thrown] = [
    withoutPatches(initialState, unpackList(file, 'payload', count), count).reverse(),
    unpackList(own, 'thrown', count).reverse(),
  ]
  const checks =
    'changes' in own
      ? { changes: listAt(own, 'changes') as Change[], values: unpackList(own, 'values', count) }
      : undefined
  if (
    taken.length + thrown.length !== details.length ||
    (checks && checks.changes.length !== details.length)
  ) {
    throw damaged('its lists differ in length, as if actions were added or removed by hand')
  }
  const actions = details.map((detail) => (Object(detail).threw === true ? thrown : taken).pop())
  return {
    ...recordingOf(count, initialState, actions, details),
    source: 'millrace',
    lossy: own.lossy === true,
    losses: listAt(own, 'losses')
      .map(Object)
      .filter(({ path, kind }) => typeof path === 'string' && typeof kind === 'string')
      .map(({ path, kind }) => ({ path, kind })),
    checks,
  }
}

function readLiftedState(file: Fields, count: Counter): Recording {
  const skipped = new Set(file.skippedActionIds === undefined ? [] : listAt(file, 'skippedActionIds'))
  const byId: Fields = Object(file.actionsById)
  // The first is the monitor's own @@INIT.
  const entries = listAt(file, 'stagedActionIds')
    .slice(1)
    .filter((id) => !skipped.has(id))
    .map((id): Fields => Object(typeof id === 'number' ? byId[id] : undefined))
  return recordingOf(
    count,
    firstStateOf(file),
    entries.map(({ action }) => action),
    entries.map(({ timestamp }) => ({ time: timestamp })),
  )
}

/**
 * Reads a Millrace recording or any export of Redux DevTools. It runs no code from the file, and throws a
 * `RecordingError` that names the cause if the file will not do.
 * @example const recording = readRecording(await file.arrayBuffer())
 */
export function readRecording(
  input: string | Uint8Array | ArrayBuffer,
  options?: {
    /** Lifts the limits on the number of values, so the file may use up the memory. */
    trusted?: boolean
  },
): Recording {
  const text = textOf(input)
  if (!/^[[{]/.test(text)) throw foreign('it does not start with { or [')
  // One total for the file and for all the JSON in its strings.
  const count: Counter = options?.trusted ? () => {} : createCounter()
  const file = parseJson(withoutLaterStates(text), 'The recording', count) as Fields
  if (Array.isArray(file)) {
    if (file.length && !file.some(isAction)) throw foreign('it is a list, but not of actions')
    return recordingOf(count, undefined, decode(file, count) as unknown[])
  }
  if ('millrace' in file) return readOwn(file, count)
  if ('actionsById' in file) return readLiftedState(Object(decode(file, count)), count)
  if (typeof file.payload !== 'string' || 'type' in file) throw foreign('it holds no list of actions')
  return recordingOf(
    count,
    file.preloadedState ? unpack(file, 'preloadedState', count) : undefined,
    unpackList(file, 'payload', count),
  )
}
