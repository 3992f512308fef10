import { readFileSync } from 'node:fs'
import * as rx from 'rxjs'
import { expect, it } from 'vitest'
import * as ours from '../src/index.ts'

const deprecatedAndLeftOut = `
  animationFrame asap async exhaust mergeMapTo never Notification NotificationKind observable pairs
  publishBehavior publishLast publishReplay queue repeatWhen Scheduler timeoutWith`
  .trim()
  .split(/\s+/)

it('has every name of RxJS but some deprecated ones, and only one of its own', () => {
  const theirs = Object.keys(rx).filter((name) => !/^(default|__esModule|module\.exports)$/.test(name))
  expect(theirs.filter((name) => !(name in ours)).sort()).toEqual(deprecatedAndLeftOut.sort())
  expect(Object.keys(ours).filter((name) => !(name in rx))).toEqual(['fromAsync'])
})

it('has a row in the manual for each name and no other, and lists those left out', () => {
  const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), 'utf8')
  const rows = [...page('operators').matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name)
  expect(rows.sort()).toEqual(Object.keys(ours).sort())
  expect(deprecatedAndLeftOut.filter((name) => !page('observables').includes(`\`${name}\``))).toEqual([])
})
