// The spellings of the name of a prop, an event or a component.

/** Turns `my-name` into `myName`. */
export function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

/** Turns `myName` into `my-name`. */
export function hyphenate(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase()
}

/** Turns `myName` into `MyName`. */
export function capitalize<Name extends string>(name: Name): Capitalize<Name> {
  return (name.charAt(0).toUpperCase() + name.slice(1)) as Capitalize<Name>
}
