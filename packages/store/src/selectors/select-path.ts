import { describe, usageError } from '../errors/usage-error.ts'
import { type AnySelector, assertSelector, type Selector } from './selector.ts'
import { selectorFamily } from './selector-family.ts'

type KeyOf<Value> =
  Value extends ReadonlyMap<infer Key, unknown> ? Key & PropertyKey : keyof NonNullable<Value>

/** An array's or a table's entry may be missing. */
type At<Value, Key> = Value extends null | undefined
  ? undefined
  : Value extends ReadonlyMap<unknown, infer Entry>
    ? Entry | undefined
    : Key extends keyof Value
      ? Value[Key] | (string extends keyof Value ? undefined : Key extends number ? Missing<Value> : never)
      : undefined

type Missing<Value> = Value extends { length: infer Length }
  ? number extends Length
    ? undefined
    : never
  : number extends keyof Value
    ? undefined
    : never

type ValueAt<Value, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? ValueAt<At<Value, Key>, Rest>
  : Value

/** `Keys` if they are a path in `Value`; else what would be allowed at the first wrong one. */
type Path<Value, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? [Key] extends [KeyOf<NonNullable<Value>>]
    ? readonly [Key, ...Path<At<Value, Key>, Rest>]
    : readonly [KeyOf<NonNullable<Value>>, ...PropertyKey[]]
  : readonly []

const families = /* @__PURE__ */ new WeakMap<AnySelector, (key: PropertyKey) => AnySelector>()

function read(value: object | undefined, key: PropertyKey): unknown {
  if (value instanceof Map) return value.get(key)
  // In a table of names, `constructor` is just a name that is not there.
  if (value == null || (key in Object.prototype && !Object.hasOwn(value, key))) return undefined
  return value[key as never]
}

function childOf(parent: AnySelector, key: PropertyKey): AnySelector {
  if (Object(key) === key) throw usageError('not-a-key', describe(key))
  const family = families.get(parent) ?? selectorFamily(parent, read)
  families.set(parent, family)
  return family(key)
}

/**
 * The selector for a part of what `parent` selects, or of undefined where the path ends early. The same
 * arguments give the same function, so it may be written inline.
 * @example const selectTheme = selectPath(settings.selectSlice, 'display', 'theme')
 */
export function selectPath<State, Value, const Keys extends readonly PropertyKey[]>(
  parent: Selector<State, Value>,
  ...keys: Keys extends Path<Value, Keys> ? Keys : Path<Value, Keys>
  // Without NoInfer, a call that is itself an argument takes `Value` from its context and selects undefined.
): NoInfer<Selector<State, ValueAt<Value, Keys>>>
export function selectPath(parent: AnySelector, ...keys: PropertyKey[]): AnySelector {
  assertSelector(parent)
  return keys.reduce(childOf, parent)
}
