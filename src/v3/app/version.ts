/** The version of Vue whose API this entry follows. `Vue.version` stays that of Vue 2.6. */
export const version: string = '3.5.0'
