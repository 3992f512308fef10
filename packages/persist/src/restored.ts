import { type ActionCreator, createAction, RESTORED } from '@millrace/store'

/**
 * The action that puts stored state into the store: at the start, from another tab, or after `clear`.
 * Its payload has the new state of each slice that it concerns.
 * @example
 * createEffect('auth/check', ({ on }) =>
 *   on(restored).pipe(
 *     filter(({ payload }) => 'auth' in payload),
 *     map(() => ({ type: 'auth/checkSession' })),
 *   ),
 * )
 */
export const restored: ActionCreator<
  Record<string, unknown>,
  '@@millrace/restored'
> = /* @__PURE__ */ createAction(RESTORED)
