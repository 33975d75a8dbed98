import ReactRailsUJS from "react_ujs";

// What require.context does under Shakapacker.
const modules = import.meta.glob("./components/Widget*.tsx", { eager: true });
ReactRailsUJS.getConstructor = (name) => modules[`./components/${name}.tsx`].default;
