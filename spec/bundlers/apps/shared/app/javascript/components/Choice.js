import { createElement } from "react";
import { Form } from "react-mount-rails/react";

// It has no JSX, so that the app with an import map can use it too.
export default function Choice() {
  return createElement(Form, { action: "/choice", method: "patch" }, ({ errors }) =>
    createElement(
      "p",
      null,
      createElement("input", { name: "page" }),
      createElement("button", { type: "submit" }, "Send"),
      errors.page,
    ),
  );
}
