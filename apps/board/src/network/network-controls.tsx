import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { MAX_LATENCY } from '../../protocol.ts'
import { type Conditions, network } from './network.ts'

export function NetworkControls(): VNode {
  const conditions = useSelector(network.selectSlice)
  const dispatch = useDispatch()

  const slider = (
    field: keyof Conditions,
    label: string,
    max: number,
    step: number,
    shown: string,
  ): VNode => (
    <label>
      <span>
        {label} <b>{shown}</b>
      </span>
      <input
        type="range"
        max={max}
        step={step}
        value={conditions[field]}
        onInput={(event) => dispatch(network.actions.changed({ [field]: event.currentTarget.valueAsNumber }))}
      />
    </label>
  )

  return (
    <section class="panel">
      <h2>Network</h2>
      {slider('latency', 'Latency', MAX_LATENCY, 50, `about ${conditions.latency} ms`)}
      {slider('failureRate', 'Failure rate', 1, 0.05, `${Math.round(conditions.failureRate * 100)}%`)}
    </section>
  )
}
