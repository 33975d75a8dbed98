import { serve } from "react-mount-rails/server";

serve(require.context("./components", true));
