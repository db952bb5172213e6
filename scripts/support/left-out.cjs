// Takes the place of a library that is left out of the build.
module.exports = {};
