/** What the gem tells the build. Paths are relative to `root`. */
export interface Settings {
  root: string;
  mode: "development" | "production";
  componentPaths: string[];
  browserDirectory: string;
  serverDirectory: string;
  manifestPath: string;
  /** Whether preact/compat stands in for React. */
  preact?: boolean;
  /** In kilobytes. */
  sizeWarning?: number | null;
}
