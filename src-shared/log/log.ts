// Ways to log a type, as values. Being apart from the type, one can be written for anything, Map and Array included.
import type { Logger } from './logger.ts'
import type { Head } from './record.ts'

/** Logs a `T`, given what the value itself does not know: often a closure from its indices to names. */
export type Log<T, Cx = void> = (log: Logger, head: Head, value: T, cx: Cx) => void

/** Logs a value as one element. `describe` adds to its head, typically its names. */
export function logElement<T, Cx = void>(describe?: (value: T, cx: Cx) => Head): Log<T, Cx> {
  return (log, head, value, cx) => log.element({ ...head, ...describe?.(value, cx) }, value)
}

/** Logs a key and its value as one pair. */
export function logPair<K, V, Cx = void>(describe?: (key: K, value: V, cx: Cx) => Head): Log<readonly [K, V], Cx> {
  return (log, head, [key, value], cx) => log.pair({ ...head, ...describe?.(key, value, cx) }, key, value)
}

/** Logs an array as a lazy group. The items of `rows` are named `rows[0]`, `rows[1]` and so on. */
export function logArray<T, Cx = void>(logItem: Log<T, Cx>): Log<ArrayLike<T>, Cx> {
  return (log, head, items, cx) =>
    log.later(head, (log) => {
      for (let i = 0; i < items.length; i++) logItem(log, { name: `${head.name ?? ''}[${i}]` }, items[i], cx)
    })
}

/** Logs a Set, or anything else that can be iterated, as a lazy group. */
export function logSet<T, Cx = void>(logItem: Log<T, Cx>): Log<Iterable<T>, Cx> {
  return (log, head, items, cx) =>
    log.later(head, (log) => {
      for (const item of items) logItem(log, {}, item, cx)
    })
}

/** Logs a Map as a lazy group of its entries. */
export function logMap<K, V, Cx = void>(logEntry: Log<readonly [K, V], Cx>): Log<ReadonlyMap<K, V>, Cx> {
  return logSet(logEntry)
}
