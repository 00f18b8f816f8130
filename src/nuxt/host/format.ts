// The payload holds the values that travel from the server to the browser. docs/nuxt.md describes its format.

export const PAYLOAD_VERSION = 1

/** A function that reads a value for the payload returns this when there is nothing to send. */
export const NOTHING = {}
