// The property names that minified builds shorten. A name belongs here only if no object that Vue,
// the platform or a user reads or extends has it.

const NAMES = `
  flags changedAt forcedAt readIn firstSub lastSub runId firstDep lastDep nextDep prevSub nextSub checkedAt toldIn via sub source
  evaluate onMarked perform flushMode ownScope inlet outlet watcher position isInRun read
  mode shape contents walkedIn shapeDep observer trackDeeply viewed changedKey iteratedIn byPrimitive byObject sourcesFor
  isFollowing follow show copyKeys defineKey
  stoppedCount isPaused outerScopes release jobs depth runs round runJob skipJob
  registerCleanup addCleanup onCleanup cleanUp forget abandon runIfStale around callback isMultiple firesOnEveryRun
  differs isNew readAll readGetter
  bindings setupProps attrsMirror listenersMirror slotFunctions instance exposed templateRefs isCreateElementWrapped
  element isInList receive succeed parts prepare assets registries registryFor defineGlobal claim attach appConfig`

/** Ours on refs and instances, where users add keys too. These get names that nobody else would choose. */
const SHARED_NAMES = `
  _value _source _accessors _object _key _fallback _setter _viewed
  _composition _effectScope _preQueue _jobsForMount _unhandled _idCount _idInfix`

const split = (names) => names.trim().split(/\s+/)

export const PRIVATE_NAMES = new RegExp(`^(${split(NAMES + SHARED_NAMES).join('|')})$`)

/** In the form of UglifyJS's name cache. */
export const chosenNames = () =>
  Object.fromEntries(split(SHARED_NAMES).map((name, index) => [`$${name}`, `_${'0123456789ABCDEFG'[index]}`]))
