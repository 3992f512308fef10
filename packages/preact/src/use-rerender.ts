import { useReducer } from 'preact/hooks'

export function useRerender(): () => void {
  return useReducer<number, void>((count) => count + 1, 0)[1]
}
