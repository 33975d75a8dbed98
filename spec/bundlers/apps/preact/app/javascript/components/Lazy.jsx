import { lazy } from "react";
import Late from "./_commonjs.cjs";

const Loaded = lazy(async () => ({ default: Late }));

export default () => <Loaded />;
