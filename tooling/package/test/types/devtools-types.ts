import { createCollection } from 'millrace'
import { flattenCollections } from 'millrace/devtools'
import { exactly } from './exactly.js'

const table = createCollection<{ id: number; due: Date }>()
const flat = flattenCollections({ boards: [table.getInitialState()], page: { layout: 1 } } as const)

exactly<number[]>()(flat.boards[0].collection.order)
exactly<Date[]>()(Object.values(flat.boards[0].collection.records).map(({ due }) => due))
exactly<1>()(flat.page.layout)
