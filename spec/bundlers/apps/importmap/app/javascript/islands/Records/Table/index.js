import { createElement } from "react";

export const Row = ({ text }) => createElement("p", null, text);

export default ({ rows }) => createElement(Row, { text: `A table of ${rows} rows` });
