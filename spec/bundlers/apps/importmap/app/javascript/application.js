import { register, start } from "react-mount-rails";
import { pinnedUnder } from "react-mount-rails/importmap";

register(pinnedUnder("islands"));
start();
