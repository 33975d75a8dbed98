import ReactRailsUJS from "react_ujs";
import Table from "../components/Table";

ReactRailsUJS.getConstructor = () => Table;
globalThis.ReactRailsUJS = ReactRailsUJS;
