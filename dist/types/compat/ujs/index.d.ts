import { type ReactRailsUJS } from "./ujs.js";
declare const ujs: ReactRailsUJS;
export default ujs;
