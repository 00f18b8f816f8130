/** Whether every version in a semver range is 2.7 or later. It is false for a tag, a path or a URL. */
export function startsAboveVue26(range: string): boolean {
  return range.split('||').every((alternative) => {
    const withoutUpperBounds = alternative.replace(/<=?\s*\S+/g, '')
    const [, major, minor = 0] = /^[\s>=^~v]*(\d+)(?:\.(\d+))?/.exec(withoutUpperBounds) ?? []
    return Number(major) > 2 || (Number(major) === 2 && Number(minor) > 6)
  })
}
