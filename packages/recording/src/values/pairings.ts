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
 * Returns a function that notes a pair, and says whether it is news. It is not if earlier pairs already link the
 * two, so there are fewer new pairs than objects. A plain list of pairs would grow with the product of two cycles.
 */
export function createPairings(): (left: object, right: object) => boolean {
  const [lefts, rights] = [new Map<object, Group>(), new Map<object, Group>()]
  return (left, right) => {
    const [first, second] = [groupOf(lefts, left), groupOf(rights, right)]
    if (first !== second) first.parent = second
    return first !== second
  }
}
