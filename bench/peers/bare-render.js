// The work that no renderer can avoid. Each line of input asks for it `count` times.
import { createInterface } from "node:readline";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import Table from "../components/Table";

createInterface({ input: process.stdin }).on("line", (line) => {
  const { json, count } = JSON.parse(line);
  let html;
  const start = performance.now();
  for (let call = 0; call < count; call++) html = renderToString(createElement(Table, JSON.parse(json)));
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ html, seconds }));
});
