// An alias of the prefix "vue" sends our import of Vue's own file here. The entry then says how to mend that.
module.exports = null
