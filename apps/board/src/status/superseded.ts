import { createEffect, type EffectContext } from 'millrace'
import { tap, withLatestFrom } from 'millrace/observable'
import type { Dependencies } from '../api.ts'
import { isWrite, moveCard, renameCard } from '../cards/writes.ts'

/** Once a card's newer title or place is saved, trying a refused one again would overwrite it. */
export const discardSuperseded = createEffect(
  'status/discardSuperseded',
  ({ on, dependencies: { writes } }: EffectContext<unknown, Dependencies>) =>
    on(renameCard.fulfilled, moveCard.fulfilled).pipe(
      withLatestFrom(writes.status$),
      tap(([{ type, meta }, { failed }]) => {
        for (const old of failed) {
          if (isWrite(old) && type === `${old.type}/fulfilled` && old.payload.id === meta.arg.id)
            writes.discard(old.id)
        }
      }),
    ),
  { dispatch: false },
)
