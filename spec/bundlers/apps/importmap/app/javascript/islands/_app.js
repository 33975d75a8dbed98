import { createElement } from "react";
import { register } from "react-mount-rails";

register({ Stamp: () => createElement("mark", null, "Registered in _app") });

export default ({ context, children }) => createElement("div", { lang: context.locale }, children);
