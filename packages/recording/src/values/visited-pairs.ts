interface Group {
  parent?: Group
}

function groupOf(groups: Map<object, Group>, value: object): Group {
  let group = groups.get(value) ?? {}
  for (; group.parent; group = group.parent) group.parent = group.parent.parent ?? group.parent
  groups.set(value, group)
  return group
}

/**
 * Returns a function that marks a pair as visited, and returns false if earlier pairs already connect the two objects.
 * A union-find, not a list of pairs: comparing two cycles would grow a list to the product of their lengths.
 */
export function createVisitedPairs(): (left: object, right: object) => boolean {
  const [lefts, rights] = [new Map<object, Group>(), new Map<object, Group>()]
  return (left, right) => {
    const [first, second] = [groupOf(lefts, left), groupOf(rights, right)]
    if (first !== second) first.parent = second
    return first !== second
  }
}
