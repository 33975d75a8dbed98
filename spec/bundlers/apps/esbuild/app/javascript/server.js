import components from "react-mount-rails/components";
import { serve } from "react-mount-rails/server";

serve(components);
