import { devtools } from '@millrace/devtools'
import { trackCauses, watchWarnings } from '@millrace/observable'
import { type EntrySummary, summarizeEntries } from '@millrace/query'
import { type Plugin, type StoreEnhancer, trackFailedTries } from '@millrace/store'
import { instrument } from '@redux-devtools/instrument'
import { createJournal } from './model/journal.ts'
import { createTimeline, type Engine } from './model/timeline.ts'
import { mountPanel, type Panel } from './view/panel.ts'

/**
 * The options of `inspector` and `stagingInspector`.
 * @example const options: InspectorOptions = { maxAge: 1000, open: true }
 */
export interface InspectorOptions {
  /** How many actions the history keeps; 500 by default. With `devtools()`, its options hold instead. */
  maxAge?: number
  /** During time travel, appends the app's own dispatches to the history instead of dropping them. */
  allowDispatchInPast?: boolean
  /** Starts with the panel open. */
  open?: boolean
}

/**
 * Like `inspector`, but in any mode. Load it only where those who see the page may see the whole state.
 * @example
 * const isStaging = location.hostname.startsWith('staging.')
 * createStore({ slices, plugins: isStaging ? [stagingInspector()] : [] })
 */
export function stagingInspector({
  maxAge = 500,
  allowDispatchInPast,
  open = false,
}: InspectorOptions = {}): Plugin {
  return {
    name: 'inspector',
    connect(host) {
      if (typeof document === 'undefined') return {}
      const spareEngine = instrument(undefined, { maxAge }) as StoreEnhancer
      const { history } = devtools({ enabled: true, maxAge, allowDispatchInPast, spareEngine }).connect(host)
      const journal = createJournal()
      let panel: Panel | undefined
      const queriesIn = (state: unknown): EntrySummary[] => summarizeEntries(state, host.getState)
      const noteCause = trackCauses()
      trackFailedTries()
      const stopWatching = watchWarnings((text) => {
        journal.problems.noteWarning(text)
        panel?.refresh()
      })
      return {
        history: history && { ...history, fallback: true },
        onStart() {
          const engine = host.getHistory()?.engine?.() as Engine | undefined
          if (!engine)
            throw new Error('The inspector has no history: Redux DevTools is set to ignore this page.')
          panel = mountPanel(createTimeline(engine, journal), journal, queriesIn, open)
        },
        onAction(transition) {
          noteCause(transition.action)
          journal.noteTransition(transition, host.getHistory()?.reducerTime?.(transition.action))
        },
        onError(error, info) {
          journal.problems.noteError(error, info)
          panel?.refresh()
        },
        dispose() {
          stopWatching()
          panel?.unmount()
        },
      }
    },
  }
}
