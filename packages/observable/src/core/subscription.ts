import { UnsubscriptionError } from './errors.ts'
import type { Subscribable, SubscriptionLike, TeardownLogic, Unsubscribable } from './types.ts'

type Teardown = Unsubscribable | (() => void)

// The key that compilers give `using` where the platform has no Symbol.dispose.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never)

/**
 * Work that can be stopped. Teardowns run once, in the order in which they were added.
 * @example
 * const all = new Subscription()
 * all.add(clicks.subscribe(console.log))
 * all.unsubscribe()
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the method is installed below
export class Subscription implements SubscriptionLike {
  /** A subscription that has already ended. */
  static get EMPTY(): Subscription {
    const empty = new Subscription()
    empty.closed = true
    return empty
  }

  /** Whether it has been unsubscribed. */
  closed = false

  // Children are the nodes of a doubly linked list: they leave in any order, in constant time, and
  // joining allocates nothing.
  private parent: Subscription | undefined = undefined
  private before: Subscription | undefined = undefined
  private after: Subscription | undefined = undefined
  private first: Subscription | undefined = undefined
  private last: Subscription | undefined = undefined
  private teardown: Teardown | undefined

  constructor(teardown?: Unsubscribable | (() => void)) {
    this.teardown = teardown
  }

  /** Runs every teardown, also when one throws; what they threw follows as an `UnsubscriptionError`. */
  unsubscribe(): void {
    if (this.closed) return
    this.closed = true
    this.parent?.unlink(this)

    let errors: unknown[] | undefined
    let teardown = this.teardown ?? this.first
    this.teardown = undefined
    // A child unlinks itself as it closes, which moves the next one to the front.
    for (; teardown; teardown = this.first) {
      try {
        run(teardown)
      } catch (error) {
        errors = (errors ?? []).concat(error instanceof UnsubscriptionError ? error.errors : [error])
      }
    }
    if (errors) throw new UnsubscriptionError(errors)
  }

  /** Adds a teardown, or runs it at once if this has ended. A subscription that ends first removes itself. */
  add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return
    if (this.closed) run(teardown)
    else if (typeof teardown === 'function') {
      if (this.teardown || this.first) this.link(new Subscription(teardown))
      else this.teardown = teardown
    } else if (teardown instanceof Subscription && !teardown.parent) this.adopt(teardown)
    else if ((teardown as Subscription).parent !== this) {
      // Another library's subscription, or one that is already in a list: it needs a node to stand in.
      const node = new Subscription(teardown)
      this.link(node)
      tieTo(teardown, () => node.parent?.unlink(node))
    }
  }

  /** Takes back a teardown without running it. */
  remove(teardown: Unsubscribable | (() => void)): void {
    if (teardown === this.teardown) this.teardown = undefined
    else if ((teardown as Subscription).parent === this) this.unlink(teardown as Subscription)
    else {
      let node = this.first
      while (node && node.teardown !== teardown) node = node.after
      if (node) this.unlink(node)
    }
  }

  /** @internal `add` for a child that has no parent. */
  adopt(child: Subscription): void {
    if (this.closed) child.unsubscribe()
    else if (!child.closed) this.link(child)
  }

  private link(child: Subscription): void {
    const { last } = this
    child.parent = this
    child.before = last
    if (last) last.after = child
    else this.first = child
    this.last = child
  }

  private unlink(child: Subscription): void {
    const { before, after } = child
    if (before) before.after = after
    else this.first = after
    if (after) after.before = before
    else this.last = before
    child.parent = child.before = child.after = undefined
  }
}

Reflect.set(Subscription.prototype, dispose, function (this: Subscription) {
  this.unsubscribe()
})

// Conditional, so that these declarations also compile for users whose `lib` has no Symbol.dispose.
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never

export interface Subscription extends Record<DisposeKey, () => void> {}

/** Adds a teardown to `owner`, if that is any library's subscription. The `add` of a subject is a user's own. */
export function tieTo(
  owner: object & Partial<Subscription & Subscribable<unknown>>,
  teardown: Teardown,
): void {
  if (owner.closed !== undefined && !owner.subscribe) owner.add?.(teardown)
}

function run(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown()
  else teardown.unsubscribe()
}
