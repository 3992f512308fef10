import type { Column } from '../../protocol.ts'

export const columnNames: Record<Column, string> = { todo: 'To do', doing: 'Doing', done: 'Done' }
