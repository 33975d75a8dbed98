const React = require("react");

module.exports = () => React.createElement("p", null, React.useState("Lazy, with a required hook")[0]);
