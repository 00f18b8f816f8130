// The property names that minified builds shorten. A name belongs here only if no object that Vue,
// the platform or a user reads or extends has it.

const NAMES = `
  flags changedAt forcedAt readIn firstSub lastSub runId firstDep lastDep nextDep prevSub nextSub checkedAt toldIn via sub source
  evaluate onMarked perform flushMode inlet outlet watcher position isInRun read
  mode shape contents walkedIn shapeDep observer trackDeeply viewed changedKey iteratedIn byPrimitive byObject sourcesFor
  isFollowing follow show copyKeys defineKey
  stoppedCount isPaused outerScopes release jobs depth runs round runJob skipJob
  registerCleanup addCleanup onCleanup cleanUp forget abandon runIfStale around callback isMultiple firesOnEveryRun
  differs isNew readAll readGetter
  bindings setupProps attrsMirror listenersMirror slotFunctions instance exposed templateRefs isCreateElementWrapped
  element isInList receive succeed parts prepare assets registries registryFor defineGlobal claim attach appConfig`

export const PRIVATE_NAMES = new RegExp(`^(${NAMES.trim().split(/\s+/).join('|')})$`)
