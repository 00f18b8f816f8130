import intersects from 'semver/ranges/intersects'
import validRange from 'semver/ranges/valid'

/** Whether every version in a semver range is 2.7 or later. It is false for a tag, a path or a URL. */
export function startsAboveVue26(range: string): boolean {
  return validRange(range) !== null && !intersects(range, '<2.7.0-0')
}
