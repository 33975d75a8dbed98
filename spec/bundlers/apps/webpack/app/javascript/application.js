import { register, start } from "react-mount-rails";

start();
register(require.context("./components", true, /(?<!\.(test|spec|stories|d)|_server)\.[jt]sx?$/, "lazy"));
