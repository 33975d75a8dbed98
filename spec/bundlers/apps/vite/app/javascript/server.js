import { serve } from "react-mount-rails/server";

serve(import.meta.glob("./components/**/*.{js,jsx,ts,tsx}"));
