import { readFileSync } from 'node:fs'
import * as rx from 'rxjs'
import * as rxOperators from 'rxjs/operators'
import { expect, it } from 'vitest'
import * as ours from '../src/public.ts'

const moduleKeys = /^(default|__esModule|module\.exports)$/
const deprecatedAndLeftOut = `
  animationFrame asap async exhaust never NotificationKind observable pairs
  publishBehavior publishLast queue Scheduler`
  .trim()
  .split(/\s+/)

it('has every name of RxJS but some deprecated ones, and only one of its own', () => {
  const theirs = Object.keys(rx).filter((name) => !moduleKeys.test(name))
  expect(theirs.filter((name) => !(name in ours)).sort()).toEqual(deprecatedAndLeftOut.sort())
  expect(Object.keys(ours).filter((name) => !(name in rx))).toEqual(['fromAsync'])
})

it('has a row in the manual for each name and no other, and lists those left out', () => {
  const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), 'utf8')
  const rows = [...page('operators').matchAll(/^\| \[`(\w+)`/gm)].map(([, name]) => name)
  expect(rows.sort()).toEqual(Object.keys(ours).sort())
  expect(deprecatedAndLeftOut.filter((name) => !page('observables').includes(`\`${name}\``))).toEqual([])
})

it('has the other names of rxjs/operators, and the manual lists those that mean something else there', () => {
  const manual = readFileSync(new URL('../../../docs/observables.md', import.meta.url), 'utf8')
  const theirs = Object.keys(rxOperators).filter((name) => !moduleKeys.test(name))
  expect(theirs.filter((name) => !(name in ours || deprecatedAndLeftOut.includes(name)))).toEqual([])
  const listed = [...manual.matchAll(/^\| `source\.pipe\((\w+)/gm)].map(([, name]) => name)
  expect(listed.sort()).toEqual(
    theirs.filter((name) => Reflect.get(rxOperators, name) !== Reflect.get(rx, name)).sort(),
  )
})
