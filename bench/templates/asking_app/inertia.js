import { createInertiaApp } from "@inertiajs/react";

const pages = import.meta.glob("./pages/*.jsx");
createInertiaApp({ resolve: (name) => pages[`./pages/${name}.jsx`]() });
