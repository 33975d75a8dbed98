import { register, start } from "react-mount-rails";

register(import.meta.glob(["./components/**/*.{js,jsx,ts,tsx}", "!**/_server.*"]));
start();
