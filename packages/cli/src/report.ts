import { preview } from '@millrace/recording'
import type { Divergence, Failure, Recording } from '@millrace/replay'
import { messageOf } from './terminal.ts'

const MAX_TYPE_WIDTH = 40

export const counted = (count: number): string =>
  `${count.toLocaleString('en')} action${count === 1 ? '' : 's'}`

/** One line for each action: its index, time, type, sender and content. */
export function timeline({ actions, details }: Pick<Recording, 'actions' | 'details'>): string[] {
  const start = details[0]?.time
  const width = actions.reduce((most, { type }) => Math.max(most, Math.min(type.length, MAX_TYPE_WIDTH)), 0)
  return actions.map(({ type, ...fields }, index) => {
    const { time, origin, threw } = details[index] ?? {}
    const content = 'payload' in fields ? fields.payload : (fields.error ?? fields)
    const shown = content === undefined ? '' : preview(content, 60)
    return [
      `${index}`.padStart(`${actions.length}`.length),
      time === undefined || start === undefined ? '' : `${((time - start) / 1000).toFixed(3)}s`.padStart(9),
      type.slice(0, 200).padEnd(width),
      shown === '{}' ? '' : shown,
      origin?.name ? `<- ${origin.source} ${origin.name}` : '',
      origin?.cause === undefined ? '' : `(for ${origin.cause})`,
      threw ? '[a reducer threw]' : '',
    ]
      .filter(Boolean)
      .join('  ')
      .trimEnd()
  })
}

export function describeDivergence({ index, action, path, recorded, replayed }: Divergence): string[] {
  return [
    `Diverges at action ${index} (${action.type}), in ${path || 'the whole state'}:`,
    `  recorded  ${preview(recorded, 200)}`,
    `  replayed  ${preview(replayed, 200)}`,
  ]
}

export function describeFailure(failure: Failure): string {
  const { index, action, source } = failure
  const culprit = action ? `Action ${index} (${action.type})` : 'The initial state'
  const cause = 'error' in failure ? `: ${messageOf(failure.error)}` : '.'
  return `${culprit} ${source === 'check' ? 'breaks the check' : 'makes a reducer throw'}${cause}`
}
