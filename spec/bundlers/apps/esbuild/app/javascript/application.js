import { register, start } from "react-mount-rails";
import components from "react-mount-rails/components";

register(components);
start();
