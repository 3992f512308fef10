import type { EffectHost } from '../effects/effect-host.ts'
import type { startTaskRunner } from './task-runner.ts'

/**
 * The runners that replace the usual one, by store and task type. A store goes by its `liveState` function here,
 * which its plugins have too, as `getState`.
 */
export const delegatedRunners: WeakMap<
  EffectHost['liveState'],
  Map<string, typeof startTaskRunner>
> = /* @__PURE__ */ new WeakMap()
