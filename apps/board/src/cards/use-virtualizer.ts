import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/virtual-core'
import type { RefObject } from 'preact'
import { useCallback, useLayoutEffect, useReducer, useState } from 'preact/hooks'

/** TanStack Virtual, for Preact. It gives the rows on view, and the `pinned` rows wherever they are. */
export function useVirtualizer(
  scroller: RefObject<HTMLElement | null>,
  ids: readonly string[],
  pinned: string[],
): Virtualizer<HTMLElement, HTMLElement> {
  const [, rerender] = useReducer<number, void>((count) => count + 1, 0)
  const pinnedIndexes = pinned.map((id) => ids.indexOf(id)).filter((index) => index >= 0)
  const options: VirtualizerOptions<HTMLElement, HTMLElement> = {
    count: ids.length,
    getItemKey: useCallback((index: number) => ids[index] ?? index, [ids]),
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...pinnedIndexes])].sort((a, b) => a - b),
    estimateSize: () => 76,
    gap: 8,
    overscan: 5,
    useAnimationFrameWithResizeObserver: true,
    getScrollElement: () => scroller.current,
    onChange: () => rerender(),
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
  }
  const [virtualizer] = useState(() => new Virtualizer(options))
  virtualizer.setOptions(options)
  useLayoutEffect(() => virtualizer._didMount(), [])
  useLayoutEffect(() => virtualizer._willUpdate())
  return virtualizer
}
