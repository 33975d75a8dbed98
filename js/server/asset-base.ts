/** Stands for the URL of the build's folder in prerendered HTML. Only Rails knows it, and it can differ by request. */
export const ASSET_BASE = "/__react_mount_assets__/";
