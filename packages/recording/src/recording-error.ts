/** A recording cannot be read or replayed. The message is one line that names the cause. */
export class RecordingError extends Error {
  override name = 'RecordingError'
}

export function damaged(cause: string): RecordingError {
  return new RecordingError(`The recording is damaged: ${cause}.`)
}
