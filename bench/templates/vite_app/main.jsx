import { createRoot } from "react-dom/client";

const components = import.meta.glob("./app/javascript/components/Widget*.tsx");

for (const name of new URLSearchParams(location.search).get("names").split(",")) {
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  components[`./app/javascript/components/${name}.tsx`]().then(({ default: Component }) => root.render(<Component />));
}
