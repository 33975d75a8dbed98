/** What the gem tells the build. Paths are relative to `root`. */
export interface Settings {
  root: string;
  mode: "development" | "production";
  componentPaths: string[];
  browserDirectory: string;
  serverDirectory: string;
  manifestPath: string;
  /** In kilobytes. */
  sizeWarning?: number | null;
}
