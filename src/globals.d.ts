/** False in production builds, where the code behind it is removed. */
declare const __DEV__: boolean
/** The version in package.json. */
declare const __VERSION__: string
