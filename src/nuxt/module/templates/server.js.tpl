import { wrapServerEntry } from 'vue2-composition/dist/nuxt-app.mjs'
import entry from '../server.js'

export default wrapServerEntry(entry)
