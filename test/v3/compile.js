// Compiles single-file components with Vue 3.5's compiler, and evaluates them against either API.
import { compileScript, compileTemplate, parse } from '@vue/compiler-sfc'
import { transform } from 'sucrase'
import * as ours from 'vue2-composition/v3'
import { isDevelopment } from '../support'
import { APIS, show } from './support'

/** The compiler writes other code for each of these. */
export const MODES = {
  'development, separate': { isProd: false, isInlined: false },
  'development, inlined': { isProd: false, isInlined: true },
  'production, separate': { isProd: true, isInlined: false },
  'production, inlined': { isProd: true, isInlined: true },
}

function toModule(source, { isProd, isInlined }, name) {
  const [filename, id] = [`${name}.vue`, name.toLowerCase()]
  // The compiler's own production build would take a comment for a second root.
  const compilerOptions = { comments: !isProd && isDevelopment, isCustomElement: (tag) => tag.startsWith('x-') }
  const parsed = parse(source, { filename, sourceMap: false, templateParseOptions: compilerOptions })
  if (parsed.errors.length) throw parsed.errors[0]
  const { script, scriptSetup, template, styles, slotted } = parsed.descriptor
  const scoped = styles.some((style) => style.scoped)
  const templateOptions = { id, filename, isProd, scoped, slotted, compilerOptions }
  const scriptOptions = {
    id,
    isProd,
    inlineTemplate: isInlined,
    templateOptions,
    genDefaultAs: 'main',
    sourceMap: false,
  }
  const compiled = (script || scriptSetup) && compileScript(parsed.descriptor, scriptOptions)
  const parts = [compiled ? compiled.content : 'const main = {}']
  if (template && !(scriptSetup && isInlined)) {
    const { code, errors } = compileTemplate({
      ...templateOptions,
      source: template.content,
      compilerOptions: { ...compilerOptions, bindingMetadata: compiled?.bindings, sourceMap: false },
    })
    if (errors.length) throw errors[0]
    parts.push(code, 'main.render = render')
  }
  if (scoped) parts.push(`main.__scopeId = 'data-v-${id}'`)
  return parts.concat('export default main').join('\n')
}

/**
 * Returns a function that evaluates the file against an API. Its script finds the second argument as `given`.
 * The file's name, in small letters, is also the id of its styles.
 */
export function compileSfc(source, mode, name = 'Sample') {
  const { code } = transform(toModule(source, mode, name), { transforms: ['typescript', 'imports'] })
  const evaluate = new Function('require', 'exports', 'given', code)
  return (api, given) => {
    const exports = {}
    evaluate(() => api, exports, given)
    return exports.default
  }
}

/** Writes a file with `<script setup>`, in which each of `names` is a variable that holds what it was given. */
export function writeSfc(template, names, { script = '', style, lang = 'js' } = {}) {
  return `<script setup lang="${lang}">const { ${names} } = given\n${script}</script>
    <template>${template}</template>${style ? `<style scoped>${style}</style>` : ''}`
}

export function toolsFor(api, mode) {
  const sfc = (source, given, name) => compileSfc(source, mode, name)(api, given)
  const component = (template, given = {}, options = {}) =>
    sfc(writeSfc(template, Object.keys(given), options), given, options.name)
  const page = (...args) => show(api, component(...args))
  return { ...api, api, mode, sfc, component, page, show: (...args) => show(api, ...args) }
}

/** Runs the same tests on Vue 3.5 and on our entry, in each mode of the compiler. */
export function describeCompiled(title, body) {
  const cases = APIS.flatMap(([apiName, api]) =>
    Object.entries(MODES).map(([name, mode]) => [apiName, name, api, mode]),
  )
  describe.each(cases)(`${title}, on %s (%s)`, (_apiName, _name, api, mode) => body(toolsFor(api, mode)))
}

/** For what Vue 3.5 cannot run, such as the components of Vue 2. */
export function describeCompiledOnOurs(title, body) {
  describe.each(Object.entries(MODES))(`${title} (%s)`, (_, mode) => body(toolsFor(ours, mode)))
}
