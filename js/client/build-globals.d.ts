// Types for what the build gives to scripts. The names are those of Vite's and Node's types, so that they merge.

interface ImportMetaEnv {
  readonly DEV: boolean;
  readonly PROD: boolean;
  /** True while prerendering. */
  readonly SSR: boolean;
  readonly MODE: string;
  readonly BASE_URL: string;
  readonly [name: `PUBLIC_${string}` | `VITE_${string}`]: string | undefined;
}

declare namespace ReactMountBuild {
  interface GlobOptions {
    /** Imports every file at once, and gives modules in the place of functions that load them. */
    eager?: boolean;
    /** One export to take from each module. */
    import?: string;
    /** Added to each import, as in "?raw". */
    query?: string | Record<string, string | number | boolean>;
    /** The folder that patterns and keys are relative to. */
    base?: string;
    /** Looks in node_modules and at hidden files too. */
    exhaustive?: boolean;
  }

  interface Glob {
    <Module = unknown>(patterns: string | string[], options: GlobOptions & { eager: true }): Record<string, Module>;
    <Module = unknown>(
      patterns: string | string[],
      options?: GlobOptions & { eager?: false },
    ): Record<string, () => Promise<Module>>;
  }

  interface Context {
    <Module = unknown>(key: string): Module;
    keys(): string[];
    resolve(key: string): string;
    id: string;
  }
}

interface ImportMeta {
  readonly env: ImportMetaEnv;
  readonly glob: ReactMountBuild.Glob;
  /** Always undefined: Fast Refresh needs no code. */
  readonly hot?: Record<"accept" | "dispose" | "invalidate" | "on", (...args: unknown[]) => void>;
}

declare namespace NodeJS {
  interface ProcessEnv {
    [name: string]: string | undefined;
  }

  interface Process {
    env: ProcessEnv;
  }

  interface Require {
    context(
      folder: string,
      deep?: boolean,
      filter?: RegExp,
      mode?: "sync" | "eager" | "lazy" | "lazy-once",
    ): ReactMountBuild.Context;
  }
}

declare var global: typeof globalThis;
declare var process: NodeJS.Process;
declare var require: NodeJS.Require;
