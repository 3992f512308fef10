import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { MAX_LATENCY } from '../../protocol.ts'
import { type Preferences, preferences } from './preferences.ts'

export function PreferencesPanel(): VNode {
  const current = useSelector(preferences.selectSlice)
  const dispatch = useDispatch()
  const change = (changes: Partial<Preferences>) => dispatch(preferences.actions.changed(changes))

  const slider = (field: 'latency' | 'failureRate', label: string, max: number, shown: string): VNode => (
    <label>
      <span>
        {label} <b>{shown}</b>
      </span>
      <input
        type="range"
        max={max}
        step={field === 'latency' ? 20 : 0.05}
        value={current[field]}
        onInput={(event) => change({ [field]: event.currentTarget.valueAsNumber })}
      />
    </label>
  )

  return (
    <section class="panel">
      <h2>Preferences</h2>
      {slider('latency', 'Latency', MAX_LATENCY, `about ${current.latency} ms`)}
      {slider('failureRate', 'Failure rate', 1, `${Math.round(current.failureRate * 100)}%`)}
      <label class="row">
        Theme
        <select
          value={current.theme}
          onChange={(event) => change({ theme: event.currentTarget.value as Preferences['theme'] })}
        >
          <option value="light dark">System</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
    </section>
  )
}
