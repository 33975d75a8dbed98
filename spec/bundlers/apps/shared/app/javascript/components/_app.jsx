import { register } from "react-mount-rails";

register({ Stamp: () => <mark>Registered in _app</mark> });

export default function App({ context, children }) {
  return <div lang={context.locale}>{children}</div>;
}
