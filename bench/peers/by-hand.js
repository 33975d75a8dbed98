// Mounting with no library: a loop over the elements, and nothing that watches the page or unmounts.
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import Grid from "../components/Grid";
import Tile from "../components/Tile";
import Width from "../components/Width";

const components = { Grid, Tile, Width };

window.mountByHand = (parent) => {
  for (const element of parent.querySelectorAll("[data-react-class]")) {
    const props = JSON.parse(element.getAttribute("data-react-props"));
    createRoot(element).render(createElement(components[element.getAttribute("data-react-class")], props));
  }
};
