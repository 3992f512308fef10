/**
 * A recording cannot be read or replayed. The message is one line that names the cause.
 * @example
 * try {
 *   readRecording(text)
 * } catch (error) {
 *   if (error instanceof RecordingError) alert(error.message)
 * }
 */
export class RecordingError extends Error {
  override name = 'RecordingError'
}

export function damaged(cause: string): RecordingError {
  return new RecordingError(`The recording is damaged: ${cause}.`)
}
