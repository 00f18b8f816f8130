/** A parent with one child component, named Child. */
exports.withChild = (Child, template, setup) => ({
  components: { Child: { template: '<i />', ...Child } },
  template,
  setup,
})

exports.yesOrNo = (condition) => (condition ? 'yes' : 'no')
