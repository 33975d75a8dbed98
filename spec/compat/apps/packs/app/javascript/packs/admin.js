import ReactRailsUJS from "react_ujs";

ReactRailsUJS.useContexts([require.context("components", true), require.context("admin", true)]);
