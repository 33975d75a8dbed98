// Types for imports with a query. assets.d.ts brings them in.

declare module "*?url" {
  const url: string;
  export default url;
}

declare module "*?no-inline" {
  const url: string;
  export default url;
}

declare module "*?url&no-inline" {
  const url: string;
  export default url;
}

declare module "*?url&inline" {
  const url: string;
  export default url;
}

declare module "*?worker&url" {
  const url: string;
  export default url;
}

declare module "*?sharedworker&url" {
  const url: string;
  export default url;
}

declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*?inline" {
  const text: string;
  export default text;
}

declare module "*?react" {
  // @ts-ignore: an app need not have @types/react.
  const Svg: import("react").FunctionComponent<import("react").ComponentProps<"svg">>;
  export default Svg;
}

declare module "*?worker" {
  const Started: new (options?: Omit<WorkerOptions, "type">) => Worker;
  export default Started;
}

declare module "*?worker&inline" {
  const Started: new (options?: Omit<WorkerOptions, "type">) => Worker;
  export default Started;
}

declare module "*?sharedworker" {
  const Started: new (options?: Omit<WorkerOptions, "type">) => SharedWorker;
  export default Started;
}

declare module "*.wasm?init" {
  const init: (imports?: WebAssembly.Imports) => Promise<WebAssembly.Instance>;
  export default init;
}
