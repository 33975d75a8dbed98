// A page that has Sprockets' React downloads no other. One that hasn't, gets it from our build.
import { isOffered } from "../shared";

if (!isOffered("react-dom/client")) await import("./react");
