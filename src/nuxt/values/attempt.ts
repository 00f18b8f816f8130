/** Calls a function now, and turns what it throws into a rejection. */
export function attempt<T>(fn: () => T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve) => resolve(fn()))
}
