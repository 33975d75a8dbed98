import React from "react";
import ReactDOM from "react-dom";
import ReactDOMClient from "react-dom/client";
import { offer } from "../shared";

offer("react", () => React);
offer("react-dom", () => ReactDOM);
offer("react-dom/client", () => ReactDOMClient);
