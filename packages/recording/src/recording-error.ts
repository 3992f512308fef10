/** A recording cannot be read or replayed. The message is one line that names the cause. */
export class RecordingError extends Error {
  override name = 'RecordingError'
}
