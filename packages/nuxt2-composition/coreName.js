// Sites and libraries import `@vue/composition-api` without listing it, since the old package brought it along.
// So this package brings vue2-composition under that name too, and prefers that copy, so that Node loads only one.

function isInstalledUnderOldName() {
  try {
    return require('@vue/composition-api/package.json').name === 'vue2-composition'
  } catch {
    return false
  }
}

module.exports = isInstalledUnderOldName() ? '@vue/composition-api' : 'vue2-composition'
