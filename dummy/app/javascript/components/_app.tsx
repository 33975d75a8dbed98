import type { AppProps } from "react-mount-rails";
import { type Locale, LocaleContext } from "@/formats";

/** Wraps every island, in the browser and on the server. */
export default function App({ children, context }: AppProps<Locale>) {
  return <LocaleContext.Provider value={context}>{children}</LocaleContext.Provider>;
}
