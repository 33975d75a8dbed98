import { createInertiaApp } from "@inertiajs/react";
import createServer from "@inertiajs/react/server";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import Table from "../components/Table";

const TablePage = ({ islands }) => islands.map((props, key) => createElement(Table, { key, ...props }));
const pages = { Table, TablePage };
const setup = ({ App, props }) => createElement(App, props);

createServer((page) => createInertiaApp({ page, render: renderToString, resolve: (name) => pages[name], setup }), {
  host: "127.0.0.1",
  port: Number(process.argv[2]),
});
