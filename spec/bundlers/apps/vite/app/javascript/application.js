import { register, start } from "react-mount-rails";

register(import.meta.glob(["./components/**/*.{js,jsx,ts,tsx}", "!**/*.{test,spec,stories,d}.*", "!**/_server.*"]));
start();
