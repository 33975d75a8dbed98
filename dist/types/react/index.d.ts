export { use } from "./use.js";
