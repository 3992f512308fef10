const lettersOf = (name: string): string => [...name.toLowerCase()].sort().join('')
const shorter = (name: string): string[] => [...name].map((_, at) => name.slice(0, at) + name.slice(at + 1))

/** Whether one name looks like a misspelling of the other: it differs in case, in order, or by one letter more. */
export const isNear = (a: string, b: string): boolean =>
  lettersOf(a) === lettersOf(b) || shorter(a).includes(b) || shorter(b).includes(a)
