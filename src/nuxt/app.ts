// What the module's templates call. It is no public entry point.

export { rootPlugin } from './context/globalSetup'
export { setHost } from './host/host'
export { wrapServerEntry } from './server/entry'
