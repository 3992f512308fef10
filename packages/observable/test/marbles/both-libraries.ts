import { describe, expect, it } from 'vitest'
import { ours, rxjs } from '../libraries.ts'

/**
 * Defines the tests once for each library, so that RxJS vouches for every expectation.
 *
 *   marbles('take stops early', (t) => t.source.pipe(rx.take(2)))`
 *     source  -a-b-c-|
 *             ^--!
 *     result  -a-(b|)`
 *
 * A named row is a cold source, or a hot one if its name begins with "hot". The rows under it are all of its
 * subscriptions ("unused" for none). Each `result` row is one subscriber, and a row under it is its lifetime.
 * A digit stands for a number, a capital for the row of that name, and an interpolated object gives other
 * values, with `error` for the result's "#".
 */
export function describeBoth(title, define) {
  for (const [name, rx] of Object.entries({ millrace: ours, rxjs })) {
    const run = (test) => new rx.TestScheduler((actual, wanted) => expect(actual).toEqual(wanted)).run(test)
    const marbles =
      (promise, build) =>
      (text, given = {}) =>
        it(promise, () => run((tools) => check(tools, rowsOf(text.join('')), given, build)))
    describe(`${title} (${name})`, () => define(rx, marbles, run))
  }
}

function rowsOf(text) {
  const rows = []
  for (const line of text.trim().split('\n')) {
    const [, name, diagram] = line.trim().match(/^(?:([a-z]\w*) +)?(.*)$/i)
    if (name) rows.push({ name, diagram, lifetimes: [] })
    else rows.at(-1).lifetimes.push(diagram)
  }
  return rows
}

function check(tools, rows, given, build) {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => [letter, letter])
  const values = { ...Object.fromEntries(letters), ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9], ...given }
  const results = rows.filter(({ name }) => name === 'result')
  const inner = rows.filter(({ name }) => /^[A-Z]$/.test(name))
  const sources = {}
  for (const { name, diagram, lifetimes } of new Set([...inner, ...rows])) {
    if (name === 'result') continue
    if (name === 'frames') {
      tools.animate(diagram)
      continue
    }
    sources[name] = (name.startsWith('hot') ? tools.hot : tools.cold)(diagram, values)
    if (/^[A-Z]$/.test(name)) values[name] = sources[name]
    if (!lifetimes.length) continue
    tools.expectSubscriptions(sources[name].subscriptions).toBe(lifetimes.filter((row) => row !== 'unused'))
  }
  expect(results).not.toHaveLength(0)
  const built = build(sources)
  for (const { diagram, lifetimes } of results)
    tools.expectObservable(built, lifetimes[0]).toBe(diagram, values, given.error)
}

/** Subscribes, and returns the list that gains each value, then "|" or `{ error }`. */
export function record(source, log = []) {
  source.subscribe({
    next: (value) => log.push(value),
    error: (error) => log.push({ error }),
    complete: () => log.push('|'),
  })
  return log
}

/** Like `record`, but waits for the end. */
export function recordAll(source) {
  return new Promise((resolve) => {
    const log = []
    source.subscribe({
      next: (value) => log.push(value),
      error: (error) => resolve([...log, { error }]),
      complete: () => resolve([...log, '|']),
    })
  })
}

export function fail() {
  throw 'thrown'
}
