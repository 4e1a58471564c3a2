// Builds a `Log` for a collection from the `Log` for its items.
import type { Log } from './logger.ts'
import type { Head } from './record.ts'
import { formatValue } from './value.ts'

/** Adds to a value's head, typically its names. `index` is 0 for a value in no collection. */
type Describe<T, Cx> = (value: T, cx: Cx, index: number) => Head

/** Logs a value as one element. */
export function logElement<T, Cx = void>(describe?: Describe<T, Cx>): Log<T, Cx> {
  return (log, head, value, cx, index = 0) => log.element({ ...head, ...describe?.(value, cx, index) }, value)
}

/** Logs a key and its value as one pair. Given `logValue`, it logs the value in that way, under the key's name. */
export function logPair<K, V, Cx = void>(
  describe?: (key: K, value: V, cx: Cx, index: number) => Head,
  logValue?: Log<V, Cx>,
): Log<readonly [K, V], Cx> {
  return (log, head, [key, value], cx, index = 0) => {
    const described = { ...head, ...describe?.(key, value, cx, index) }
    if (logValue) logValue(log, { name: formatValue(key), ...described }, value, cx, index)
    else log.pair(described, key, value)
  }
}

/** Logs an array as a lazy group. The items of `rows` are named `rows[0]`, `rows[1]` and so on. */
export function logArray<T, Cx = void>(logItem: Log<T, Cx>, describe?: Describe<T, Cx>): Log<ArrayLike<T>, Cx> {
  return (log, head, items, cx) =>
    log.later(head, (log) => {
      for (let i = 0; i < items.length; i++) {
        logItem(log, { name: `${head.name ?? ''}[${i}]`, ...describe?.(items[i], cx, i) }, items[i], cx, i)
      }
    })
}

/** Logs a Set, or anything else that can be iterated, as a lazy group. */
export function logSet<T, Cx = void>(logItem: Log<T, Cx>): Log<Iterable<T>, Cx> {
  return (log, head, items, cx) =>
    log.later(head, (log) => {
      let index = 0
      for (const item of items) logItem(log, {}, item, cx, index++)
    })
}

/** Logs a Map as a lazy group of its entries. */
export function logMap<K, V, Cx = void>(logEntry: Log<readonly [K, V], Cx>): Log<ReadonlyMap<K, V>, Cx> {
  return logSet(logEntry)
}
