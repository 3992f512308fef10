import * as rx from 'rxjs'
import { TestScheduler as RxTestScheduler } from 'rxjs/testing'
// By path, because the testing package depends on this one.
import { TestScheduler } from '../../testing/src/marbles/test-scheduler.ts'
import * as millrace from '../src/index.ts'

export const ours = { ...millrace, TestScheduler }
export const rxjs = { ...rx, TestScheduler: RxTestScheduler }
