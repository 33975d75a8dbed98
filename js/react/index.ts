// "react-mount-rails/react": what components import. Each export has its own file, so a bundle holds only those in use.
export { use } from "./use";
