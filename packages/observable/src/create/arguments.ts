import type { Observable } from '../core/observable.ts'
import type { ObservableInput } from '../core/types.ts'
import { map } from '../operators/map.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'

export type Input = ObservableInput<unknown>
export type Selector = (...values: unknown[]) => unknown

/** Takes a function off the end of an argument list, if there is one. */
export function popSelector(args: unknown[]): Selector | undefined {
  return typeof args.at(-1) === 'function' ? (args.pop() as Selector) : undefined
}

/** The inputs of a function that takes them in an array or one by one. */
export function listOf(args: unknown[]): Input[] {
  return (args.length === 1 && Array.isArray(args[0]) ? args[0] : args) as Input[]
}

/** The same, for a function that also takes an object of inputs. `shape` gives values the form of the inputs. */
export function listOrRecordOf(args: unknown[]): [inputs: Input[], shape: (values: unknown[]) => unknown] {
  const [record] = args
  if (args.length !== 1 || !record || Object.getPrototypeOf(record) !== Object.prototype) {
    return [listOf(args), copy]
  }
  const keys = Object.keys(record)
  return [
    Object.values(record),
    (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  ]
}

/** A literal is several times as fast as `slice`, and most combinations are of two or three streams. */
function copy(values: unknown[]): unknown[] {
  if (values.length === 2) return [values[0], values[1]]
  return values.length === 3 ? [values[0], values[1], values[2]] : values.slice()
}

/** Applies a result selector, if there is one. It gets an array as separate arguments. */
export function selecting(select: Selector | undefined, source: Observable<unknown>): Observable<unknown> {
  return select ? map((value) => (Array.isArray(value) ? select(...value) : select(value)))(source) : source
}

/** Takes a scheduler off the end of an argument list, if there is one. */
export function popScheduler(args: unknown[]): SchedulerLike | undefined {
  return typeof Object(args.at(-1)).schedule === 'function' ? (args.pop() as SchedulerLike) : undefined
}

/** Only `any` fits this. Such an argument may be a list or a record, so the shape of the result is unknown. */
export type OnlyAny = { readonly onlyAny: never }
