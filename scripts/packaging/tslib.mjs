// Stands in for tslib, whose helpers serve engines that are older than any we run on.

export function __extends(Child, Parent) {
  Child.prototype = Object.create(Parent.prototype, { constructor: { value: Child } })
}

export function __assign(target, source) {
  for (var key in source) target[key] = source[key]
  return target
}

export function __spreadArray(head, tail) {
  return head.concat(tail)
}

export function __rest(source, taken) {
  var rest = {}
  for (var key in source) if (taken.indexOf(key) < 0) rest[key] = source[key]
  return rest
}
