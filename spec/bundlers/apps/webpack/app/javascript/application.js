import { register, start } from "react-mount-rails";

start();
register(require.context("./components", true, /\.[jt]sx?$/, "lazy"));
