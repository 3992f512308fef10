/** A family is first swept at this size, and then whenever it has doubled. */
const MIN_SWEEP = 1024
/** Where there is no WeakRef, this many of the newest members are kept. */
const MAX_STRONG = 20_000

interface Ref<Member> {
  deref(): Member | undefined
}

/**
 * Gives the same member for a key for as long as anyone holds that member, so that a component which asks in each
 * render need not subscribe again. It sweeps out the collected members itself: a FinalizationRegistry would cost more
 * than the rest of a subscription, and React Native has none.
 */
export function weakFamily<Key, Member extends object>(make: (key: Key) => Member): (key: Key) => Member {
  const members = new Map<Key, Ref<Member>>()
  const isWeak = typeof WeakRef === 'function'
  let sweepAt = MIN_SWEEP

  function sweep(): void {
    for (const [key, ref] of members) {
      if (isWeak ? !ref.deref() : members.size > MAX_STRONG) members.delete(key)
    }
    sweepAt = Math.max(members.size * 2, MIN_SWEEP)
  }

  return (key) => {
    const known = members.get(key)?.deref()
    if (known) return known
    if (members.size >= sweepAt) sweep()
    const member = make(key)
    members.set(key, isWeak ? new WeakRef(member) : { deref: () => member })
    return member
  }
}
