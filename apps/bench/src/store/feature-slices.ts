import type * as Millrace from 'millrace'

interface Features {
  pairs: { request: Millrace.ActionCreator; answer: Millrace.ActionCreator }[]
  slices: Millrace.Slice<{ answers: number }>[]
}

/** Slices that each count the answers to four kinds of request. Both libraries run this very code. */
export function featureSlices(
  { createAction, createSlice }: Pick<typeof Millrace, 'createAction' | 'createSlice'>,
  count: number,
): Features {
  const pairs = Array.from({ length: count * 4 }, (_, n) => ({
    request: createAction<void, string>(`request${n}`),
    answer: createAction<void, string>(`answer${n}`),
  }))
  const slices = Array.from({ length: count }, (_, n) =>
    createSlice({
      name: `slice${n}`,
      initialState: { answers: 0 },
      reducers: {},
      extraReducers(builder) {
        for (const { answer } of pairs.slice(n * 4, n * 4 + 4))
          builder.addCase(answer, (state) => void state.answers++)
      },
    }),
  )
  return { pairs, slices }
}
