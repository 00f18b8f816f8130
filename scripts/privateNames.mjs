// The property names that minified builds shorten. A name belongs here only if no object that Vue,
// the platform or a user reads or extends has it.

/** The most used first, to get the shortest names. UglifyJS would hand those out in the order of appearance. */
const BUSY_NAMES = `
  flags source firstDep runId mode checkedAt lastDep nextDep shape viewed firstSub nextSub runs element changedAt readIn read
  position shapeDep appConfig assets outerScopes release jobs depth show forcedAt lastSub sub prevSub toldIn perform watcher
  contents changedKey runJob isMultiple via onMarked boundRefs isPaused ownScope cleanUp`
const LETTERS = 'ntrieuocfsahvdlbpOjgwymkASxMCDIWVzEPTURBFZq'

const OTHER_NAMES = `
  evaluate catchUp flushMode inlet outlet isInRun walkedIn trackDeeply iteratedIn byPrimitive byObject sourcesFor
  isFollowing follow copyKeys defineKey stoppedCount round skipJob
  registerCleanup addCleanup onCleanup forget abandon runIfStale around callback firesOnEveryRun differs isNew readAll readGetter
  bindings setupProps attrsMirror listenersMirror slotFunctions instance exposed templateRefs isCreateElementWrapped
  isInList receive succeed parts prepare registries registryFor claim attach`

/** Ours on refs and instances, where users add keys too. These get names that nobody else would choose. */
const SHARED_NAMES = `
  _value _source _accessors _object _key _fallback _setter _viewed
  _composition _effectScope _preQueue _jobsForMount _unhandled _idCount _idInfix _vm`

const split = (names) => names.trim().split(/\s+/)

export const PRIVATE_NAMES = new RegExp(`^(${split(BUSY_NAMES + OTHER_NAMES + SHARED_NAMES).join('|')})$`)

function assignNames(names, characters, prefix) {
  return split(names).map((name, index) => {
    if (!characters[index]) throw new Error(`No short name is left for "${name}". Add a character.`)
    return [`$${name}`, prefix + characters[index]]
  })
}

/** In the form of UglifyJS's name cache. */
export const chosenNames = () =>
  Object.fromEntries([...assignNames(BUSY_NAMES, LETTERS, ''), ...assignNames(SHARED_NAMES, '0123456789ABCDEF', '_')])
