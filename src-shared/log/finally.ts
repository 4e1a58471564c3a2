/** Runs `body` and then `end`: at once, or when the promise that it returns has settled. */
export function withFinally<T>(body: () => T, end: () => void, onFailure?: (error: unknown) => void): T {
  const fail = (error: unknown): never => {
    onFailure?.(error)
    end()
    throw error
  }
  let result: T
  try {
    result = body()
  } catch (error) {
    return fail(error)
  }
  if (!(result instanceof Promise)) {
    end()
    return result
  }
  const ended = result.then((value) => {
    end()
    return value
  }, fail)
  // The new promise is returned so that a failure which nobody handles is still reported. One with members of its
  // own, such as a child process, has to stay itself.
  if (result.constructor === Promise && Object.keys(result).length === 0) return ended as T
  ended.catch(() => {})
  return result
}
