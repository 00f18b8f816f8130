module.exports = require(`${require('../coreName')}/v3`)
