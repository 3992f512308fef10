import { createCollection, createSlice } from 'millrace'
import type { Row } from './rows.ts'

/** A slice that starts with these records and can edit them, and the selector of one. */
export function rowsSlice(records: Row[]) {
  const table = createCollection<Row>()
  const slice = createSlice({
    name: 'rows',
    initialState: table.getInitialState(undefined, records),
    reducers: { edited: table.updateOne },
  })
  return { slice, byId: table.getSelectors(slice.selectSlice).byId }
}
