import { createCollection, createGroups, createSlice } from 'millrace'
import { shared } from 'millrace/yjs'
import * as v from 'valibot'

// Each vote is a record. With a count on the note, two votes at the same moment would add only one.
const Vote = v.object({ note: v.string(), user: v.string() })
type Vote = v.InferOutput<typeof Vote>

export const voteId = ({ note, user }: Vote): string => `${note} ${user}`
const table = createCollection({ selectId: voteId })

export const votes = shared(
  createSlice({
    name: 'votes',
    initialState: table.getInitialState(),
    reducers: { cast: table.addOne, withdrawn: table.removeOne },
  }),
  { collection: table, validate: (vote) => v.is(Vote, vote), validateField: () => false },
)

export const allVotes = table.getSelectors(votes.selectSlice)
export const votesByNote = createGroups(allVotes, (vote) => vote.note)
