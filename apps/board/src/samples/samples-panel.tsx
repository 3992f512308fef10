import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { batchStatus, SAMPLE_COUNT, samples, samplesWanted, sendBatch } from './samples.ts'

const written = (count: number): string => count.toLocaleString('en')

export function SamplesPanel(): VNode {
  const { added, failed } = useSelector(samples.selectSlice)
  const isRunning = useSelector(batchStatus.select()).status === 'pending'
  const dispatch = useDispatch()
  return (
    <section class="panel">
      <h2>A large board</h2>
      {isRunning && <progress aria-label="Sample cards sent" max={SAMPLE_COUNT} value={added + failed} />}
      {added + failed > 0 && (
        <p class="hint">
          {written(added)} added{failed > 0 && `, and ${written(failed)} failed`}.
        </p>
      )}
      <button type="button" onClick={() => dispatch(isRunning ? sendBatch.cancel() : samplesWanted())}>
        {isRunning ? 'Cancel' : `Add ${written(SAMPLE_COUNT)} sample cards`}
      </button>
    </section>
  )
}
