interface Group {
  parent?: Group
}

function groupOf(groups: WeakMap<object, Group>, value: object): Group {
  const known = groups.get(value)
  let group = known ?? {}
  for (; group.parent; group = group.parent) group.parent = group.parent.parent ?? group.parent
  if (group !== known) groups.set(value, group)
  return group
}

/**
 * Returns a function that marks a pair as visited, and returns false if earlier pairs already connect the two objects.
 * A union-find, not a list of pairs: comparing two cycles would grow a list to the product of their lengths.
 */
export function createVisitedPairs(): (left: object, right: object) => boolean {
  // Weak, because a replay keeps these from its first state to its last.
  const [lefts, rights] = [new WeakMap<object, Group>(), new WeakMap<object, Group>()]
  return (left, right) => {
    const [first, second] = [groupOf(lefts, left), groupOf(rights, right)]
    if (first !== second) first.parent = second
    return first !== second
  }
}
