export {
  type ActionDetails,
  type Loss,
  type Recording,
  RecordingError,
  readRecording,
} from '@millrace/recording'
export { createRecorder, type Recorder, type RecorderOptions } from './recorder.ts'
export type { Reducers } from './reducers.ts'
export { type Divergence, type Failure, type ReplayOptions, type ReplayResult, replay } from './replay.ts'
