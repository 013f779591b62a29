// Parsing is synchronous, so only `require` can wait for the first parse. An import would also have Node search all of
// xmldom's text for its exports, which takes several times as long as running it.
exports.loadXmldom = () => require("@xmldom/xmldom/lib/dom.js");
